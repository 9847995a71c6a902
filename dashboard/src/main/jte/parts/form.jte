@import dev.kickstand.dashboard.page.PageLayout
@import gg.jte.Content
@param PageLayout frame
@param String action
@param Content body
@param String css = null
@param boolean upload = false
<form method="post" action="${frame.to(action)}" class="${css}" enctype="${upload ? "multipart/form-data" : null}" autocomplete="off">
  <input type="hidden" name="${PageLayout.TOKEN}" value="${frame.token()}">
  ${body}
</form>
