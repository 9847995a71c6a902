@import dev.kickstand.dashboard.activity.ActivityEntry
@import java.time.Instant
@import java.util.List
@param List<ActivityEntry> entries
@param Instant now
<ol class="rows feed">
  @for(ActivityEntry entry : entries)
    <li>
      <p class="spread"><span><b><bdi>${entry.who().isEmpty() ? entry.kind() : entry.who()}</bdi></b> <bdi>${entry.text()}</bdi></span>
        <small title="Handled by ${entry.handler()}">@if(!entry.who().isEmpty())${entry.kind()} · @endif@template.parts.time(at = entry.at(), now = now)</small></p>
      @for(var action : entry.actions())
        <p class="deed"><span class="badge ${action.tone().css()}">${action.verb()}</span> <bdi>${action.detail()}</bdi></p>
      @endfor
    </li>
  @endfor
</ol>
