@import dev.kickstand.dashboard.activity.ActivityEntry
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.http.Params
@import java.util.List
@param PageLayout frame
@param List<ActivityEntry> entries
@param Params back = dev.kickstand.http.Params.NONE
<ol class="rows feed">
  @for(ActivityEntry entry : entries)
    <li>
      <p class="spread"><span><b><bdi>${entry.who().isEmpty() ? entry.kind() : entry.who()}</bdi></b> <bdi>${entry.text()}</bdi></span>
        <small title="Handled by ${entry.handler()}">@if(!entry.who().isEmpty())${entry.kind()} · @endif@template.parts.time(at = entry.at(), now = frame.now())</small></p>
      @for(var action : entry.actions())
        <p class="deed"><span class="badge ${action.tone().css()}">${action.verb()}</span> <bdi>${action.detail()}</bdi></p>
      @endfor
      @if(!entry.buttons().isEmpty())
        <div class="buttons">
          @for(var button : entry.buttons())
            @template.parts.form(frame = frame, action = TextFormat.withQuery(button.action(), back), body = @`
              <input type="hidden" name="_entry" value="${entry.position()}">
              <button class="button" name="_target" value="${button.target()}" aria-label="${button.label()}: ${button.name()}" data-confirm="${button.question()}">${button.label()}</button>
            `)
          @endfor
        </div>
      @endif
    </li>
  @endfor
</ol>
