@import dev.kickstand.dashboard.overview.OverviewPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import java.time.Duration
@import java.time.temporal.ChronoUnit
@param PageLayout frame
@param OverviewPage.View page
!{var stream = page.stream();}
!{var chart = page.chart();}
@template.parts.layout(frame = frame, body = @`
  @if(page.parked() > 0 && frame.offers("activity/parked"))
    <div class="note warn spread">
      <p><b>${TextFormat.count(page.parked(), "event")} failed.</b> Nothing is lost yet.</p>
      <a class="button" href="${frame.to("activity/parked")}">See why</a>
    </div>
  @endif
  @if(page.speaker() != null)
    <div class="note warn spread">
      @template.parts.speaker(note = page.speaker())
      @if(frame.offers("account"))<a class="button" href="${frame.to("account")}">Who posts</a>@endif
    </div>
  @endif
  @for(var paused : page.paused())
    <p class="note warn"><b>Paused for now: ${paused.operation()}.</b> Kickstand keeps trying. <bdi>${TextFormat.sentence(paused.reason())}</bdi></p>
  @endfor
  <section class="card spread" aria-label="Stream">
    <div class="identity">
      <span class="avatar ${frame.channel().id().platform().key()}" aria-hidden="true">${TextFormat.initial(TextFormat.name(frame.channel()))}</span>
      <div>
        <h2><bdi>${TextFormat.name(frame.channel())}</bdi> on ${frame.platform()}
          @if(stream != null && stream.live())
            <span class="badge live">Live@if(stream.startedAt() != null && stream.startedAt().plusSeconds(60).isBefore(frame.now())) for ${TextFormat.span(Duration.between(stream.startedAt(), frame.now()).truncatedTo(ChronoUnit.MINUTES))}@endif</span>
          @elseif(stream != null)
            <span class="badge">Offline</span>
          @endif
        </h2>
        @if(stream == null)
          <p class="muted">${frame.platform()} did not say whether the stream is live.</p>
        @else
          <p class="muted"><bdi>${page.showing()}</bdi></p>
        @endif
      </div>
    </div>
    @if(frame.offers("stream"))<a class="button" href="${frame.to("stream")}">Edit stream</a>@endif
  </section>
  <details class="card health" open="${page.health().needsAttention()}">
    <summary><span class="state ${page.health().tone().css()}">${page.health().line()}</span></summary>
    <div class="vitals">
      @for(var indicator : page.health().indicators())
        <div>
          <h2>${indicator.name()}</h2>
          <p class="state ${indicator.tone().css()}">${indicator.state()}</p>
          @for(String detail : indicator.details())<small>${detail}</small>@endfor
        </div>
      @endfor
    </div>
  </details>
  @if(!page.steps().isEmpty())
    @template.parts.checklist(frame = frame, steps = page.steps())
  @endif
  @if(!page.supporters().isEmpty())
    <div class="trio">
      @for(var card : page.supporters())@template.parts.supporters(card = card, now = frame.now())@endfor
    </div>
  @endif
  <div class="pair">
    <section class="card flush" id="moderated">
      <div class="spread"><h2>What was moderated</h2><a href="${frame.to("activity/moderation")}" aria-label="See all that was moderated">See all</a></div>
      @if(page.moderated().isEmpty())<p class="empty short">Nothing lately.</p>@endif
      @template.parts.activityRows(frame = frame, entries = page.moderated())
    </section>
    <section class="card flush">
      <div class="spread"><h2>Other activity</h2><a href="${frame.to("activity")}" aria-label="See all activity">See all</a></div>
      @if(page.latest().isEmpty())<p class="empty short">Nothing lately.</p>@endif
      @template.parts.activityRows(frame = frame, entries = page.latest())
    </section>
  </div>
  <section class="card">
    <div class="spread"><h2>${TextFormat.count(chart.total(), "event")} in 24 hours</h2>
      @if(chart.peak() > 0)<small>Busiest hour: ${TextFormat.number(chart.peak())}</small>@endif</div>
    <svg class="chart" role="list" aria-label="Events in each hour">
      @for(var bar : chart.bars())
        <rect role="listitem" class="${bar.events() == 0 ? "none" : null}" x="${bar.x()}" y="${bar.y()}" width="3.3%" height="${bar.height()}" rx="3"><title>${bar.label()}</title></rect>
      @endfor
    </svg>
    <div class="spread axis" aria-hidden="true"><small>24 hours ago</small><small>12 hours ago</small><small>Now</small></div>
  </section>
`)
