@import dev.kickstand.bot.text.Words
@import dev.kickstand.dashboard.moderators.ModeratorsPage
@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
@param ModeratorsPage.View page
@template.parts.layout(frame = frame, intro = "They sign in with their own " + frame.platform() + " account, and can edit commands, filters and words. Your account, hooks, relays, overlay and backups stay yours alone. Activity says who changed what.", body = @`
  @template.parts.form(frame = frame, action = "moderators", css = "card stack", body = @`
    @template.parts.field(input = page.added())
    <div class="buttons"><button class="button primary">Add</button></div>
  `)
  @template.parts.form(frame = frame, action = "moderators", css = "card flush", body = @`
    @if(page.people().isEmpty())
      <p class="empty">Only you can sign in so far.</p>
    @endif
    <ul class="rows">
      @for(var person : page.people())
        !{String name = Words.nameOf(person);}
        <li>
          <div class="item"><b><bdi>${name}</bdi></b></div>
          <button class="button danger" name="_remove" value="${person.id()}" aria-label="Remove ${name}">Remove</button>
        </li>
      @endfor
    </ul>
  `)
  <section class="card spread">
    <div class="item">
      <h2>Send them this address</h2>
      <p class="muted">It works only for those whom you have added, and does not connect their own channel.</p>
      <code class="secret">${page.signIn().toString()}</code>
    </div>
    <button class="button" type="button" data-copy="${page.signIn().toString()}" hidden>Copy</button>
  </section>
`)
