@import dev.kickstand.dashboard.activity.ParkedPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.parking.Parking
@param PageLayout frame
@param ParkedPage.View page
@template.parts.layout(frame = frame, intro = "Events that could not be handled, and deletes, timeouts and bans that failed, wait here for " + TextFormat.span(Parking.RETENTION) + ". A replay repeats only what failed.", body = @`
  @template.parts.activityTabs(frame = frame, current = "activity/parked")
  @template.parts.form(frame = frame, action = "activity/parked", css = "card flush", body = @`
    @if(page.events().total() == 0)
      <p class="empty">Nothing has failed.</p>
    @else
      <div class="spread"><h2>${TextFormat.count(page.events().total(), "event")}</h2><button class="button primary">Replay all</button></div>
    @endif
    <ul class="rows">
      @for(var event : page.events().items())
        <li>
          <div class="item">
            <span class="title"><b>${page.names().of(event.type())}</b> <small>@template.parts.time(at = event.parkedAt(), now = frame.now())</small></span>
            <span class="muted">${event.reason()}</span>
          </div>
          <button class="button" name="_event" value="${event.eventId()}">Replay</button>
        </li>
      @endfor
    </ul>
  `)
  @template.parts.pager(slice = page.events())
`)
