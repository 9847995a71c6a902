@import dev.kickstand.dashboard.editor.ListPage
@import dev.kickstand.dashboard.overlay.OverlayPages
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@param PageLayout frame
@param OverlayPages.View page
!{var goal = page.settings().goal();}
@template.parts.layout(frame = frame, intro = "Alerts, chat and a goal bar, as browser sources for OBS. Alerts and chat show a linked channel too.", body = @`
  @if(page.sources().isEmpty())
    @template.parts.form(frame = frame, action = "overlay", css = "card spread", body = @`
      <p>Your overlay gets a secret address. Nothing is kept or sent for it until then.</p>
      <button class="button primary" name="_do" value="make">Make my addresses</button>
    `)
  @else
    <section class="card flush">
      <ul class="rows">
        @for(var source : page.sources())
          <li>
            <div class="item">
              <span class="title"><b>${source.title()}</b> <span class="badge ${source.open() > 0 ? "good" : "quiet"}">${source.open() > 0 ? "Open" : "Not open"}</span></span>
              <span class="muted">In OBS: Sources, Browser. Paste the address, and make it ${source.size()}.</span>
              <details><summary>Show the address, off stream</summary><code class="secret">${source.address()}</code></details>
            </div>
            <button class="button" type="button" data-copy="${source.address()}" aria-label="Copy the address: ${source.title()}" hidden>Copy</button>
          </li>
        @endfor
        <li>
          <div class="item"><span class="muted">Whoever has an address can watch that page, and nothing else.</span></div>
          @template.parts.form(frame = frame, action = "overlay", body = @`
            <button class="button danger" name="_do" value="reset" data-confirm="The sources in OBS stay empty until you paste the new addresses. Reset them?">Reset</button>
          `)
        </li>
      </ul>
    </section>
  @endif
  <h2>Alerts</h2>
  <section class="card flush">
    <ul class="rows">
      @for(var entry : page.alerts())
        !{String address = "overlay/edit?id=" + entry.id();}
        <li class="${entry.on() ? null : "off"}">
          <a class="item" href="${frame.to(address)}">@template.parts.card(card = entry.summary())</a>
          @template.parts.form(frame = frame, action = "overlay", body = @`
            <input type="hidden" name="_id" value="${entry.id()}">
            <button class="button" name="_do" value="test" aria-label="Test: ${entry.summary().title()}">Test</button>
          `)
          @template.parts.form(frame = frame, action = address, body = @`
            <button class="switch" role="switch" id="${ListPage.anchor(entry.id())}" name="_do" value="${entry.on() ? "off" : "on"}" aria-checked="${String.valueOf(entry.on())}" aria-label="${entry.summary().title()}"></button>
          `)
        </li>
      @endfor
    </ul>
  </section>
  <section class="card spread">
    <div class="item">
      <span class="title"><b>Goal</b></span>
      <span class="text" dir="auto">${goal.enabled() ? goal.title() + ": " + TextFormat.number(page.progress()) + " of " + TextFormat.number(goal.target()) : "It is turned off."}</span>
    </div>
    <div class="buttons">
      @if(goal.enabled())
        @template.parts.form(frame = frame, action = "overlay", body = @`
          <button class="button" name="_do" value="restart" data-confirm="Start the goal again?">Start again</button>
        `)
      @endif
      <a class="button" href="${frame.to("overlay/goal?id=all")}" aria-label="Change: Goal">Change</a>
    </div>
  </section>
  <section class="card spread">
    <div class="item">
      <span class="title"><b>Chat</b></span>
      <span class="text">Only the messages that pass your filters, ${page.settings().chat().showsCommands() ? "commands included" : "without commands"}.</span>
    </div>
    <a class="button" href="${frame.to("overlay/chat?id=all")}" aria-label="Change: Chat">Change</a>
  </section>
  @if(!page.replays().isEmpty())
    <h2>Latest alerts</h2>
    <section class="card flush">
      <ul class="rows">
        @for(var replay : page.replays())
          <li>
            <div class="item"><span dir="auto">${replay.text()}</span><small>@template.parts.time(at = replay.at(), now = frame.now())</small></div>
            @template.parts.form(frame = frame, action = "overlay", body = @`
              <input type="hidden" name="_id" value="${replay.id()}">
              <button class="button" name="_do" value="replay">Replay</button>
            `)
          </li>
        @endfor
      </ul>
    </section>
  @endif
`)
