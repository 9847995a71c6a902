@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.Section
@import java.util.List
@param PageLayout frame
@param List<Section> sections
<ul>
  @for(Section section : sections)
    <li><a href="${frame.to(section.slug())}" aria-current="${section.equals(frame.section()) ? "page" : null}"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="${section.icon()}"/></svg>${section.title()}</a></li>
  @endfor
</ul>
