@import dev.kickstand.dashboard.page.TextFormat
@import java.util.List
@param String title
@param List<String> lines
!{int shown = Math.min(lines.size(), 200);}
@if(shown > 0)
  <section class="card flush">
    <h2>${title}</h2>
    <ul class="rows lines" tabindex="0" aria-label="${title}">
      @for(String line : lines.subList(0, shown))<li dir="auto">${line}</li>@endfor
      @if(lines.size() > shown)<li class="muted">and ${TextFormat.number(lines.size() - shown)} more</li>@endif
    </ul>
  </section>
@endif
