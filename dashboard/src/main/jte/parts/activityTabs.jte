@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.http.Params
@param PageLayout frame
@param String current
@param Params search = dev.kickstand.http.Params.NONE
<nav class="tabs" aria-label="Activity">
  @template.parts.tab(frame = frame, current = current, path = "activity", query = search, name = "Recent")
  @template.parts.tab(frame = frame, current = current, path = "activity/moderation", query = search, name = "Moderation")
  @if(frame.offers("activity/parked"))
    @template.parts.tab(frame = frame, current = current, path = "activity/parked", name = "Failed")
  @endif
</nav>
