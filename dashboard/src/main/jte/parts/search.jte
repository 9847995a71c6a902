@import dev.kickstand.dashboard.page.Prose
@import dev.kickstand.dashboard.page.Slice
@param Slice<?> slice
@param String noun
<form class="toolbar" role="search">
  <input type="search" name="q" value="${slice.search()}" placeholder="Search" aria-label="Search">
  <span class="muted">@if(!slice.search().isEmpty())${Prose.number(slice.matches())} of @endif${Prose.count(slice.total(), noun)}</span>
</form>
@if(slice.matches() == 0)
  <p class="empty">Nothing matches “${slice.search()}”.</p>
@endif
