@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.sharing.MergeForm
@param PageLayout frame
@param MergeForm.View page
@template.parts.layout(frame = frame, title = page.title(), back = "sharing", intro = page.intro(), body = @`
  @if(!page.refusal().isEmpty())
    <p class="note bad" role="alert"><b>This cannot be done yet.</b> <bdi>${page.refusal()}</bdi></p>
  @else
    @if(page.again())
      <p class="note warn" role="alert">A channel has changed since the last preview. This is what would happen now.</p>
    @endif
    @template.parts.form(frame = frame, action = page.action(), css = "card stack", body = @`
      <input type="hidden" name="_seen" value="${page.seen()}">
      <div>@for(var difference : page.differences())<p>${difference.summary()}</p>@endfor</div>
      <div class="buttons">
        <button class="button primary">${page.button()}</button>
        @if(!page.reverseLabel().isEmpty())<a class="button" href="${frame.to(page.reverse())}">${page.reverseLabel()}</a>@endif
        <a class="button" href="${frame.to("sharing")}">Cancel</a>
      </div>
    `)
    @for(var difference : page.differences())
      !{int shown = Math.min(difference.replaced().size(), 500);}
      @if(shown > 0)
        <section class="card flush">
          <h2>Replaced for ${difference.channel()}</h2>
          <ul class="rows lines" tabindex="0" aria-label="Replaced for ${difference.channel()}">
            @for(var each : difference.replaced().subList(0, shown))
              <li>
                <div class="item">
                  <span class="muted">Now: <bdi>${each.before()}</bdi></span>
                  <span>@if(each.after().isEmpty())Is merged with an entry that means the same.@else Becomes: <bdi>${each.after()}</bdi>@endif</span>
                </div>
              </li>
            @endfor
            @if(difference.replaced().size() > shown)<li class="muted">and ${TextFormat.number(difference.replaced().size() - shown)} more</li>@endif
          </ul>
        </section>
      @endif
    @endfor
    @for(var difference : page.differences())
      @template.parts.lines(title = "Added for " + difference.channel(), lines = difference.added())
    @endfor
  @endif
`)
