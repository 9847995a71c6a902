@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.relay.RelayPages
@param PageLayout frame
@param RelayPages.View page
@template.parts.layout(frame = frame, intro = "Show one chat inside another, for when you stream in several places.", actions = @`
  <a class="button primary" href="${frame.to("relays/edit")}">New relay</a>
`, body = @`
  <section class="card flush">
    @if(page.entries().isEmpty())
      <p class="empty"><b>No relays yet</b> Bring a chat from Kick, Twitch or YouTube into this one.</p>
    @endif
    <ul class="rows">
      @for(var entry : page.entries())
        !{var relay = entry.status().relay();}
        !{var counts = entry.status().counts();}
        <li>
          <div class="item">
            <span class="title"><b>${relay.fromName()} → ${relay.toName()}</b> <span class="badge ${entry.tone().css()}">${entry.state()}</span></span>
            <span class="muted">${entry.status().health().detail()}</span>
            <small>${TextFormat.count(counts.relayed(), "message")} relayed · ${TextFormat.number(counts.skipped())} skipped · ${TextFormat.number(counts.withheld())} withheld</small>
            @if(counts.lastSkip() != null)<small>Last skipped: ${counts.lastSkip()}</small>@endif
            @if(entry.editable() && !relay.options().targetFilters())<small>Your filters, such as the one for links, do not apply to its messages. Edit it to turn them on.</small>@endif
          </div>
          @if(entry.approvable())
            @template.parts.form(frame = frame, action = TextFormat.withQuery("relays/edit", entry.id()), body = @`
              <button class="button primary" name="_do" value="approve">Allow</button>
            `)
          @endif
          @if(entry.editable())
            <a class="button" href="${frame.to("relays/edit", entry.id())}">Edit</a>
          @else
            @template.parts.form(frame = frame, action = TextFormat.withQuery("relays/edit", entry.id()), body = @`
              <button class="button danger" name="_do" value="delete" data-confirm="End this relay?">End</button>
            `)
          @endif
        </li>
      @endfor
    </ul>
  </section>
`)
