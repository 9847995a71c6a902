@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.http.Params
@param PageLayout frame
@param String current
@param String path
@param String name
@param Params query = dev.kickstand.http.Params.NONE
<a href="${frame.to(path, query)}" aria-current="${path.equals(current) ? "page" : null}">${name}</a>
