@import dev.kickstand.dashboard.anonymous.SignInPage
@param SignInPage.View page
!{var platforms = page.links().platformsOn();}
@template.parts.document(title = "Sign in", body = @`
  <main class="alone">
    @template.parts.brand()
    @if(!page.notice().isEmpty())
      <p class="note good" role="status">${page.notice()}</p>
    @endif
    <div class="card stack">
      <h1>Your chat, looked after</h1>
      <p class="muted">Commands, timers, greetings and moderation for your channel. Signing in connects it, and the bot joins your chat.</p>
      @for(var platform : platforms)
        <a class="button large ${platform.key()}" href="${page.links().signIn(platform).toString()}">Sign in with ${platform.title()}</a>
      @endfor
      @if(platforms.isEmpty())
        <p class="note warn">No platform is set up yet. The operator adds its client id and secret with ./kickstand configure.</p>
      @endif
    </div>
    @if(!platforms.isEmpty())
      <div class="card stack">
        <div><h2>Moderating for someone?</h2><p class="muted">Sign in here once they have added you. Your own channel is not connected.</p></div>
        <div class="buttons">
          @for(var platform : platforms)
            <a class="button" href="${page.links().moderatorSignIn(platform).toString()}">Moderate on ${platform.title()}</a>
          @endfor
        </div>
      </div>
    @endif
    <p class="muted"><small>The operator decides which channels can sign in.</small></p>
  </main>
`)
