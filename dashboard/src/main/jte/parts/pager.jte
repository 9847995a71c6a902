@import dev.kickstand.dashboard.page.PagedList
@param PagedList<?> slice
@if(slice.pages() > 1)
  <nav class="pager" aria-label="Pages">
    @if(slice.number() > 1)<a class="button" rel="prev" href="?${slice.at(slice.number() - 1).encoded()}">Previous</a>@endif
    <span class="muted">Page ${slice.number()} of ${slice.pages()}</span>
    @if(slice.number() < slice.pages())<a class="button" rel="next" href="?${slice.at(slice.number() + 1).encoded()}">Next</a>@endif
  </nav>
@endif
