@import dev.kickstand.dashboard.anonymous.PublicPanels
@import dev.kickstand.dashboard.page.TextFormat
@param PublicPanels.View page
@template.parts.document(title = page.title() + " of " + page.name(), body = @`
  <main class="public">
    <div class="identity">
      <span class="avatar ${page.platform().key()}" aria-hidden="true">${TextFormat.initial(page.name())}</span>
      <div><h1><bdi>${page.name()}</bdi></h1><p class="muted">${page.title()} of the chat on ${page.platform().title()}</p></div>
    </div>
    @template.parts.publicTabs(tabs = page.tabs())
    @for(var panel : page.panels())@template.parts.panel(panel = panel.content())@endfor
  </main>
`)
