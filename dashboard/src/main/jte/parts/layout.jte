@import dev.kickstand.dashboard.page.PageLayout
@import gg.jte.Content
@param PageLayout frame
@param Content body
@param String title = null
@param String intro = null
@param String back = null
@param Content actions = null
!{String heading = title == null ? frame.section().title() : title;}
@template.parts.document(title = heading, body = @`
  <a class="skip button" href="#main">Skip to the content</a>
  <div class="shell">
    <header class="side">
      @template.parts.brand()
      <button class="button menu" type="button" popovertarget="menu">Menu</button>
      @template.parts.menu(frame = frame)
    </header>
    <main id="main">
      @if(!frame.notice().isEmpty())
        <p class="note good" role="status">${frame.notice()}</p>
      @endif
      @template.parts.reconnect(frame = frame)
      <div class="heading">
        <div>
          @if(back != null)
            <a class="back" href="${frame.to(back)}">← ${frame.section().title()}</a>
          @endif
          <h1>${heading}</h1>
          @if(intro != null)
            <p class="muted">${intro}</p>
          @endif
        </div>
        ${actions}
      </div>
      ${body}
    </main>
  </div>
`)
