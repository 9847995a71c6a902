@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.dryrun.DryRunPage
@param PageLayout frame
@param DryRunPage.View page
@template.parts.layout(frame = frame, intro = "See what the bot would do and say, and why. Nothing is posted or counted, and nobody gets a strike.", body = @`
  <form class="card inline" autocomplete="off">
    @for(var field : page.form().definition().fields())
      @template.parts.field(input = page.form().input(field))
    @endfor
    <button class="button primary">Try it</button>
  </form>
  @for(var step : page.steps())
    <section class="card spread verdict">
      <div>
        <h2>${step.name()}</h2>
        <p class="state ${step.tone().css()}">${step.outcome()}</p>
        @for(String reason : step.reasons())<p class="muted"><bdi>${reason}</bdi></p>@endfor
      </div>
      <a class="button" href="${frame.to(step.page())}" aria-label="Edit: ${step.name()}">Edit</a>
    </section>
  @endfor
`)
