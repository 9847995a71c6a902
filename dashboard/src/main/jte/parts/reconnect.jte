@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
!{var grantStatus = frame.grantStatus();}
@if(!frame.isOwner())
  <%-- Reconnect would connect the moderator's own channel. --%>
  @if(!grantStatus.works())
    <p class="note bad" role="alert"><b>The bot has lost its connection to this channel.</b> Ask the streamer to sign in again.</p>
  @elseif(!grantStatus.shortfalls().isEmpty())
    <p class="note warn"><b>Some features are off, because a permission is missing.</b> Ask the streamer to sign in again.</p>
  @endif
@elseif(!grantStatus.works())
  <div class="note bad spread" role="alert">
    <p><b>The bot has lost its connection to your channel.</b> Your settings are safe. Reconnect, and it carries on.
      @if(!grantStatus.problem().isEmpty())<small>The cause: ${grantStatus.problem()}</small>@endif</p>
    <a class="button primary" href="${grantStatus.reconnect().toString()}">Reconnect</a>
  </div>
@elseif(!grantStatus.problem().isEmpty())
  <div class="note warn spread">
    <p><b>The bot cannot renew its connection to your channel.</b> Kickstand keeps trying. If this stays, reconnect.
      <small>The cause: ${grantStatus.problem()}</small></p>
    <a class="button primary" href="${grantStatus.reconnect().toString()}">Reconnect</a>
  </div>
@elseif(!grantStatus.shortfalls().isEmpty())
  <div class="note warn spread">
    <p><b>Some features are off, because a permission is missing.</b> Reconnect, and allow all that is asked.
      <small>Missing: ${String.join(", ", grantStatus.missingScopes())}</small></p>
    <a class="button primary" href="${grantStatus.reconnect().toString()}">Reconnect</a>
  </div>
@endif
