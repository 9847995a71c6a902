@import dev.kickstand.dashboard.hooks.HookPages
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.hook.HookAttempt
@param PageLayout frame
@param HookPages.View page
@template.parts.layout(frame = frame, intro = "Tell Discord that you are live, or send your channel's events to a program of your own.", back = page.secret().isEmpty() ? null : "hooks", actions = @`
  <div class="buttons">
    <a class="button" href="${frame.to("hooks/standard")}">New webhook</a>
    <a class="button primary" href="${frame.to("hooks/discord")}">Add Discord</a>
  </div>
`, body = @`
  @if(!page.secret().isEmpty())
    <section class="card spread" role="status">
      <div class="item">
        <span class="title"><b>Added. Copy its signing secret now, since it is not shown again.</b></span>
        <code class="secret">${page.secret()}</code>
      </div>
      <button class="button" type="button" data-copy="${page.secret()}" hidden>Copy</button>
    </section>
  @endif
  @if(page.hooks().isEmpty())
    <section class="card flush"><p class="empty"><b>Nothing is sent yet</b> Add Discord for one post each time that you go live.</p></section>
  @endif
  @for(var entry : page.hooks())
    !{String action = "hooks?id=" + entry.stored().hook().id();}
    !{String off = entry.stored().offReason();}
    <section class="card flush">
      <ul class="rows">
        <li>
          <div class="item">
            <span class="title"><b>${entry.isDiscord() ? "Discord" : "Webhook"} at ${entry.stored().shown()}</b>
              <span class="badge ${off != null ? "bad" : entry.isFailing() ? "warn" : "good"}">${off != null ? "Switched off" : entry.isFailing() ? "Failing" : "On"}</span>
            </span>
            @if(off != null)<span class="error">${TextFormat.sentence(off)} It gets no new events until you turn it on.</span>@endif
            <span class="muted">${entry.events()}</span>
            <small>${TextFormat.number(entry.counts().delivered())} delivered · ${TextFormat.number(entry.counts().waiting())} waiting · ${TextFormat.number(entry.counts().dropped())} dropped</small>
          </div>
          @template.parts.form(frame = frame, action = action, css = "buttons", body = @`
            <button class="button" name="_do" value="test">${off != null ? "Turn on and test" : "Send a test"}</button>
            <button class="button danger" name="_do" value="delete" data-confirm="Delete this hook?">Delete</button>
          `)
        </li>
        @for(var attempt : entry.attempts())
          !{var outcome = attempt.outcome();}
          <li>
            <div class="item">
              <span class="title">${attempt.delivery().event()}
                <span class="badge ${outcome == HookAttempt.Outcome.DELIVERED ? "good" : outcome == HookAttempt.Outcome.WILL_RETRY ? "warn" : "bad"}">${outcome == HookAttempt.Outcome.DELIVERED ? "Delivered" : outcome == HookAttempt.Outcome.WILL_RETRY ? "To be retried" : "Given up"}</span>
              </span>
              <small>@template.parts.time(at = attempt.at(), now = frame.now()) · ${TextFormat.sentence(attempt.detail())}</small>
            </div>
            @template.parts.form(frame = frame, action = action, body = @`
              <button class="button" name="_again" value="${attempt.position()}">Send again</button>
            `)
          </li>
        @endfor
      </ul>
    </section>
  @endfor
`)
