@import dev.kickstand.dashboard.editor.ItemSummary
@param ItemSummary card
<span class="title"><b dir="auto" class="${card.title().matches("\\p{Punct}.*") ? "typed" : null}">${card.title()}</b>
  @for(String badge : card.badges())<span class="badge">${badge}</span>@endfor
</span>
@if(!card.text().isEmpty())<span class="text" dir="auto">${card.text()}</span>@endif
