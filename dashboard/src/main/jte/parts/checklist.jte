@import dev.kickstand.dashboard.overview.Checklist
@import dev.kickstand.dashboard.page.PageLayout
@import java.util.List
@param PageLayout frame
@param List<Checklist.Step> steps
@template.parts.form(frame = frame, action = "overview/hide-checklist", css = "card flush checklist", body = @`
  <div class="spread">
    <h2>First steps <span class="badge">${steps.stream().filter(Checklist.Step::done).count()} of ${steps.size()} done</span></h2>
    <button class="button" aria-label="Hide the first steps">Hide</button>
  </div>
  <ol class="rows">
    @for(var step : steps)
      <li class="${step.done() ? "off" : null}">
        <span class="${step.done() ? "tick done" : "tick"}" role="img" aria-label="${step.done() ? "Done" : "To do"}"></span>
        <a class="item" href="${frame.to(step.section().slug())}"><span class="title"><b>${step.title()}</b> @if(!step.done())<small>${step.hint()}</small>@endif</span></a>
      </li>
    @endfor
  </ol>
`)
