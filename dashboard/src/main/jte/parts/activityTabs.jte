@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
@param String current
<nav class="tabs" aria-label="Activity">
  @template.parts.tab(frame = frame, current = current, path = "activity", name = "Recent")
  @template.parts.tab(frame = frame, current = current, path = "activity/moderation", name = "Moderation")
  @template.parts.tab(frame = frame, current = current, path = "activity/parked", name = "Parked")
</nav>
