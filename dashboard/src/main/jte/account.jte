@import dev.kickstand.dashboard.account.AccountPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.oauth.Sessions
@param PageLayout frame
@param AccountPage.View page
@template.parts.layout(frame = frame, body = @`
  @template.parts.form(frame = frame, action = "account/speaker", css = "card stack", body = @`
    <div><h2 id="speaker">Who the bot posts as</h2><p class="muted">It now posts as ${page.author()}.</p></div>
    @if(page.note() != null)
      <div class="note warn">@template.parts.speaker(note = page.note())</div>
    @endif
    <div class="stack" role="radiogroup" aria-labelledby="speaker">
      <label class="option"><input type="radio" name="speaker" value="bot" checked="${!page.speaker().streamer() && !page.speaker().botOnly()}"><span>A bot, or me if it cannot post <small>The operator's bot account or the app's own. Your name steps in while ${frame.platform()} fails it, but never past a ban</small></span></label>
      <label class="option"><input type="radio" name="speaker" value="bot-only" checked="${page.speaker().botOnly()}"><span>Only a bot <small>If it cannot post, it stays silent. Where there is no bot, it still posts as you</small></span></label>
      <label class="option"><input type="radio" name="speaker" value="streamer" checked="${page.speaker().streamer()}"><span>Me <small>Its messages appear under your name</small></span></label>
    </div>
    <div class="buttons"><button class="button primary">Save</button></div>
  `)
  @if(frame.channels().size() > 1)
    @template.parts.form(frame = frame, action = "account/unlink", css = "card spread", body = @`
      <div><h2>Your channels are linked</h2><p class="muted">Signing in with either one opens both. Each has its own settings.</p></div>
      <button class="button">Unlink</button>
    `)
  @endif
  @for(var each : page.linkable().entrySet())
    <section class="card spread">
      <div><h2>Also on ${each.getKey().title()}?</h2><p class="muted">Link that channel, and signing in with either one opens both.</p></div>
      <a class="button" href="${each.getValue().toString()}">Link ${each.getKey().title()}</a>
    </section>
  @endfor
  @template.parts.form(frame = frame, action = "account/sign-out", css = "card spread", body = @`
    <div><h2>Left a browser signed in?</h2><p class="muted">A sign-in lasts ${TextFormat.span(Sessions.LIFETIME)}. The bot works whether or not you are signed in.</p></div>
    <button class="button" name="_do" value="everywhere">Sign out everywhere</button>
  `)
  @template.parts.form(frame = frame, action = "account/disconnect", css = "card stack risky", body = @`
    <div>
      <h2>Disconnect <bdi>${TextFormat.name(frame.channel())}</bdi> on ${frame.platform()}</h2>
      <p class="muted">The bot leaves and gives up its access. This channel's settings, relays, history and failed events are deleted for good, so <a href="${frame.to("transfer/export")}">download a backup</a> first.</p>
    </div>
    @template.parts.field(input = page.confirmation())
    <div class="buttons"><button class="button danger">Disconnect and delete</button></div>
  `)
`)
