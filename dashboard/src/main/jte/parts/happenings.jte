@import dev.kickstand.dashboard.activity.Happened
@import java.time.Instant
@import java.util.List
@param List<Happened> entries
@param Instant now
<ol class="rows feed">
  @for(Happened entry : entries)
    <li>
      <p class="spread"><span><b><bdi>${entry.who().isEmpty() ? entry.kind() : entry.who()}</bdi></b> <bdi>${entry.text()}</bdi></span>
        <small title="Handled by ${entry.handler()}">@if(!entry.who().isEmpty())${entry.kind()} · @endif@template.parts.time(at = entry.at(), now = now)</small></p>
      @for(var deed : entry.deeds())
        <p class="deed"><span class="badge ${deed.tone().css()}">${deed.verb()}</span> <bdi>${deed.detail()}</bdi></p>
      @endfor
    </li>
  @endfor
</ol>
