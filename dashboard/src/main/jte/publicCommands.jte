@import dev.kickstand.dashboard.anonymous.PublicCommands
@import dev.kickstand.dashboard.page.TextFormat
@param PublicCommands.View page
@template.parts.document(title = "Commands of " + page.name(), body = @`
  <main class="public">
    <div class="identity">
      <span class="avatar ${page.platform().key()}" aria-hidden="true">${TextFormat.initial(page.name())}</span>
      <div><h1><bdi>${page.name()}</bdi></h1><p class="muted">Commands to type in the chat on ${page.platform().title()}</p></div>
    </div>
    @template.parts.publicTabs(tabs = page.tabs())
    <section class="card flush">
      @template.parts.search(slice = page.commands(), noun = "command")
      <ul class="rows">
        @for(var command : page.commands().items())
          <li><div class="item">@template.parts.card(card = command)</div></li>
        @endfor
      </ul>
    </section>
    @template.parts.pager(slice = page.commands())
  </main>
`)
