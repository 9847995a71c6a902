@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.page.PagedList
@param PagedList<?> slice
@param String noun
<form class="toolbar" role="search">
  <input type="search" name="q" value="${slice.search()}" placeholder="Search" aria-label="Search">
  <span class="muted">@if(!slice.search().isEmpty())${TextFormat.number(slice.matches())} of @endif${TextFormat.count(slice.total(), noun)}</span>
</form>
@if(slice.matches() == 0)
  <p class="empty">Nothing matches “${slice.search()}”.</p>
@endif
