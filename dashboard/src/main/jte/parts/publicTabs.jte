@import dev.kickstand.dashboard.anonymous.PublicPanels
@import java.util.List
@param List<PublicPanels.Tab> tabs
@if(!tabs.isEmpty())
  <nav class="tabs" aria-label="Pages">
    @for(var tab : tabs)<a href="${tab.query()}" aria-current="${tab.current() ? "page" : null}">${tab.title()}</a>@endfor
  </nav>
@endif
