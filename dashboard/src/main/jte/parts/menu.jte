@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.page.Section
@param PageLayout frame
<nav id="menu" popover aria-label="Dashboard">
  <div class="channels">
    @for(var channel : frame.channels())
      <a href="${PageLayout.address(channel.id(), frame.section().slug())}" aria-current="${channel.id().equals(frame.channel().id()) ? "true" : null}">
        <span class="avatar ${channel.id().platform().key()}" aria-hidden="true">${TextFormat.initial(TextFormat.name(channel))}</span>
        <span><b dir="auto">${TextFormat.name(channel)}</b> <small>${channel.id().platform().title()}</small></span>
      </a>
    @endfor
  </div>
  @for(var group : frame.menu().byGroup().entrySet())
    <p class="group">${group.getKey()}</p>
    @for(Section section : group.getValue())
      <a href="${frame.to(section.slug())}" aria-current="${section.equals(frame.section()) ? "page" : null}"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="${section.icon()}"/></svg>${section.title()}</a>
    @endfor
  @endfor
  @template.parts.form(frame = frame, action = "account/sign-out", body = @`
    <button><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M10 4H5v16h5M10 12h10l-4-4M20 12l-4 4"/></svg>Sign out</button>
  `)
</nav>
