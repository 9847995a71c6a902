@import dev.kickstand.dashboard.page.MenuGroup
@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
!{var reachable = frame.session().reachable();}
!{boolean many = reachable.size() > 3;}
<nav id="menu" popover aria-label="Dashboard">
  <div class="channels">
    @for(var channel : reachable)
      @if(!many || channel.id().equals(frame.channel().id()))@template.parts.menuChannel(frame = frame, channel = channel)@endif
    @endfor
    @if(many)
      <details>
        <summary>Other channels</summary>
        @for(var channel : reachable)
          @if(!channel.id().equals(frame.channel().id()))@template.parts.menuChannel(frame = frame, channel = channel)@endif
        @endfor
      </details>
    @endif
  </div>
  @for(var group : frame.groups().entrySet())
    @if(group.getKey() == MenuGroup.CHANNEL)
      @template.parts.menuLinks(frame = frame, sections = group.getValue())
    @else
      <details name="menu-group" open="${frame.unfolds(group.getKey())}">
        <summary>${group.getKey().title()}</summary>
        @template.parts.menuLinks(frame = frame, sections = group.getValue())
      </details>
    @endif
  @endfor
  @template.parts.form(frame = frame, action = "account/sign-out", body = @`
    <button><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M10 4H5v16h5M10 12h10l-4-4M20 12l-4 4"/></svg>Sign out</button>
    @if(frame.channels().isEmpty())
      <button name="_do" value="everywhere"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 3v9M7 6a8 8 0 1 0 10 0"/></svg>Sign out everywhere</button>
    @endif
  `)
</nav>
