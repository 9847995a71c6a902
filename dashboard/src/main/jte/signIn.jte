@import dev.kickstand.dashboard.anonymous.SignInPage
@param SignInPage.View page
@template.parts.document(title = "Sign in", body = @`
  <main class="alone">
    @template.parts.brand()
    @if(!page.notice().isEmpty())
      <p class="note good" role="status">${page.notice()}</p>
    @endif
    <div class="card stack">
      <h1>Your chat, looked after</h1>
      <p class="muted">Commands, timers, greetings and moderation for your channel. Signing in connects it, and the bot joins your chat.</p>
      @for(var each : page.addresses().entrySet())
        <a class="button large ${each.getKey().key()}" href="${each.getValue().toString()}">Sign in with ${each.getKey().title()}</a>
      @endfor
      @if(page.addresses().isEmpty())
        <p class="note warn">No platform is set up yet. The operator adds its client id and secret with ./kickstand configure.</p>
      @endif
    </div>
    <p class="muted"><small>The operator decides which channels can sign in.</small></p>
  </main>
`)
