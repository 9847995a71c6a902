@import dev.kickstand.dashboard.page.Frame
@param Frame frame
!{var standing = frame.standing();}
@if(!standing.works())
  <div class="note bad spread" role="alert">
    <p><b>The bot has lost its access to your channel.</b> Your settings are safe. Reconnect, and it carries on.
      @if(!standing.problem().isEmpty())<small>The cause: ${standing.problem()}</small>@endif</p>
    <a class="button primary" href="${standing.reconnect().toString()}">Reconnect</a>
  </div>
@elseif(!standing.problem().isEmpty())
  <div class="note warn spread">
    <p><b>The bot cannot renew its access to your channel.</b> Kickstand keeps trying. If this stays, reconnect.
      <small>The cause: ${standing.problem()}</small></p>
    <a class="button primary" href="${standing.reconnect().toString()}">Reconnect</a>
  </div>
@elseif(!standing.shortfalls().isEmpty())
  <div class="note warn spread">
    <p><b>Some features are off, because a permission is missing.</b> Reconnect, and grant all that is asked.
      <small>Missing: ${String.join(", ", standing.missingScopes())}</small></p>
    <a class="button primary" href="${standing.reconnect().toString()}">Reconnect</a>
  </div>
@endif
