@import java.util.Set
@param Set<String> extras
<aside class="card variables">
  <h2>Variables</h2>
  <p class="muted">Pick one to put it in the message.</p>
  @if(!extras.isEmpty())
    <p class="chips">@for(String extra : extras)<button type="button" data-insert>$(${extra})</button>@endfor</p>
  @endif
  <dl>
    <dt><button type="button" data-insert>$(user)</button></dt><dd>whom it is about</dd>
    <dt><button type="button" data-insert>$(touser)</button></dt><dd>whom they name, or else them</dd>
    <dt><button type="button" data-insert>$(query)</button></dt><dd>what they typed after it</dd>
    <dt><button type="button" data-insert>$(1|someone)</button></dt><dd>its first word, or else that</dd>
    <dt><button type="button" data-insert>$(count)</button></dt><dd>a number that goes up each time</dd>
    <dt><button type="button" data-insert>$(channel)</button> <button type="button" data-insert>$(title)</button> <button type="button" data-insert>$(game)</button> <button type="button" data-insert>$(uptime)</button></dt><dd>about your stream</dd>
    <dt><button type="button" data-insert>$(random 1-100)</button> <button type="button" data-insert>$(random.pick yes no)</button></dt><dd>chance</dd>
    <dt><button type="button" data-insert>$(time Europe/Berlin)</button></dt><dd>the time there</dd>
  </dl>
</aside>
