@import dev.kickstand.handler.Panel
@import gg.jte.Content
@param Panel.Content panel
@param String search = null
@param Content actions = null
<section class="card stack panel">
  <div>
    <h2 dir="auto">${panel.title()}</h2>
    @for(String text : panel.texts())<p class="muted" dir="auto">${text}</p>@endfor
  </div>
  @if(!panel.facts().isEmpty())
    <dl>@for(var fact : panel.facts())<div><dt>${fact.getKey()}</dt><dd><bdi>${fact.getValue()}</bdi></dd></div>@endfor</dl>
  @endif
  @if(search != null && !panel.searchLabel().isEmpty())
    <form class="toolbar" role="search"><input type="search" name="q" value="${search}" placeholder="${panel.searchLabel()}" aria-label="${panel.searchLabel()}"></form>
  @endif
  @if(!panel.rows().isEmpty())
    <table>
      <thead><tr>@for(String heading : panel.headings())<th scope="col">${heading}</th>@endfor</tr></thead>
      <tbody>@for(var row : panel.rows())<tr>@for(String cell : row)<td><bdi>${cell}</bdi></td>@endfor</tr>@endfor</tbody>
    </table>
  @endif
  @if(actions != null && !panel.actions().isEmpty())<div class="panel-actions">${actions}</div>@endif
</section>
