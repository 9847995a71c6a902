@import dev.kickstand.dashboard.lists.WordsPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@param PageLayout frame
@param WordsPage page
!{String path = page.side().path();}
@template.parts.layout(frame = frame, intro = "A message with one of these is removed, also in the common disguises.", actions = @`
  <div class="buttons">
    <a class="button" href="${frame.to("filters/edit?id=words")}">Penalty</a>
    @if(frame.offers("transfer"))<a class="button" href="${frame.to("transfer#words")}">Import a file</a>@endif
  </div>
`, body = @`
  @template.parts.shared(partner = page.sharedWith())
  @if(!page.filterOn())
    <p class="note warn">The words filter is off, so this list removes nothing. <a href="${frame.to("filters")}">Turn it on</a></p>
  @endif
  @for(String warning : page.warnings())
    <p class="note warn"><bdi>${warning}</bdi></p>
  @endfor
  <nav class="tabs" aria-label="Lists">
    @template.parts.tab(frame = frame, current = path, path = WordsPage.Side.BANNED.path(), name = "Banned")
    @template.parts.tab(frame = frame, current = path, path = WordsPage.Side.ALLOWED.path(), name = "Allowed")
  </nav>
  @template.parts.form(frame = frame, action = path, css = "card stack", body = @`
    @template.parts.field(input = page.added())
    <div class="buttons"><button class="button primary">Add</button></div>
  `)
  <section class="card flush">
    @if(page.entries().total() == 0)
      <p class="empty">This list is empty.</p>
    @else
      @template.parts.search(slice = page.entries(), noun = "entry")
      @template.parts.form(frame = frame, action = TextFormat.withQuery(path, page.entries().here()), body = @`
        <ul class="chips">@for(String entry : page.entries().items())@template.parts.chip(name = entry, value = entry)@endfor</ul>
      `)
    @endif
  </section>
  @template.parts.pager(slice = page.entries())
`)
