@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.rewards.RewardsPage
@import java.util.List
@param PageLayout frame
@param List<RewardsPage.Entry> entries
<ul class="rows">
  @for(var entry : entries)
    <li class="${Boolean.FALSE.equals(entry.on()) ? "off" : null}">
      <a class="item" href="${frame.to(entry.rule())}">@template.parts.card(card = entry.summary())</a>
      @if(!entry.reward().isEmpty())
        <a class="button" href="${frame.to(entry.reward())}" aria-label="Edit reward ${entry.summary().title()}">Edit reward</a>
      @endif
      @if(entry.on() != null)
        @template.parts.form(frame = frame, action = entry.rule(), body = @`
          <button class="switch" role="switch" id="${entry.anchor()}" name="_do" value="${entry.on() ? "off" : "on"}" aria-checked="${String.valueOf(entry.on())}" aria-label="The rule for ${entry.summary().title()}"></button>
        `)
      @endif
    </li>
  @endfor
</ul>
