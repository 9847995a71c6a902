@import dev.kickstand.handler.Variable
@import java.util.List
@import java.util.Set
@param List<Variable> declared
@param Set<String> extras
<aside class="card variables">
  <h2>Variables</h2>
  <p class="muted">Pick one to put it in the message.</p>
  @if(!extras.isEmpty())
    <p class="chips">@for(String extra : extras)<button type="button" data-insert>$(${extra})</button>@endfor</p>
  @endif
  @if(!declared.isEmpty())
    <dl>
      @for(Variable variable : declared)
        <dt><button type="button" data-insert>${variable.example()}</button></dt><dd>${variable.description()}</dd>
      @endfor
      <dt><button type="button" data-insert>$(1|someone)</button></dt><dd>the first word that they typed, or else that</dd>
    </dl>
  @endif
</aside>
