@import dev.kickstand.dashboard.lists.RegularsPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@param PageLayout frame
@param RegularsPage.View page
@template.parts.layout(frame = frame, intro = "Viewers whom you trust. They rank above subscribers, for commands and for filters.", body = @`
  @template.parts.form(frame = frame, action = "regulars", css = "card stack", body = @`
    @template.parts.field(input = page.added())
    <div class="buttons"><button class="button primary">Add</button></div>
  `)
  <section class="card flush">
    @if(page.people().total() == 0)
      <p class="empty">No regulars yet.</p>
    @else
      @template.parts.search(slice = page.people(), noun = "regular")
      @template.parts.form(frame = frame, action = TextFormat.withQuery("regulars", page.people().here()), body = @`
        <ul class="chips">@for(var person : page.people().items())@template.parts.chip(name = person.name(), value = person.account().toString())@endfor</ul>
      `)
    @endif
  </section>
  @template.parts.pager(slice = page.people())
`)
