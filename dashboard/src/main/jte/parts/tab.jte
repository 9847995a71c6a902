@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
@param String current
@param String path
@param String name
<a href="${frame.to(path)}" aria-current="${path.equals(current) ? "page" : null}">${name}</a>
