@import dev.kickstand.dashboard.overview.LatestSupporters
@import java.time.Instant
@param LatestSupporters.Card card
@param Instant now
<section class="card flush">
  <h2>${card.title()}</h2>
  @if(card.people().isEmpty())<p class="empty short">None lately.</p>@endif
  <ol class="rows supporters">
    @for(var person : card.people())
      <li><span><b><bdi>${person.name()}</bdi></b> <span class="muted">${person.detail()}</span></span> <small>@template.parts.time(at = person.at(), now = now)</small></li>
    @endfor
  </ol>
</section>
