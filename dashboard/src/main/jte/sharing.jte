@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.sharing.MergeForm
@import dev.kickstand.dashboard.sharing.SharingPage
@param PageLayout frame
@param SharingPage.View page
@template.parts.layout(frame = frame, intro = "Set the bot up once for both platforms. Sharing keeps two channels the same, and copying is done once.", body = @`
  @if(page.partner() == null)
    <section class="card spread">
      <div><h2>No channel is linked yet</h2><p class="muted">Link your channel on the other platform, and the two can share commands, timers and filters.</p></div>
      <a class="button primary" href="${frame.to("account")}">Link a channel</a>
    </section>
  @else
    !{String there = page.partner().id().platform().title();}
    <p class="muted">Linked to <b><bdi>${TextFormat.name(page.partner())}</bdi> on ${there}</b>. You see what would change before anything does.</p>
    @for(var entry : page.entries())
      <section class="card spread" id="${entry.key()}">
        <div class="item">
          <h2>${entry.title()} @if(entry.shared())<span class="badge good">Shared</span>@endif</h2>
          <p class="muted">${entry.about()}</p>
          @if(entry.behind())<p class="error">The last change has reached only one of the channels.</p>@endif
        </div>
        @if(entry.shared())
          @template.parts.form(frame = frame, action = "sharing", css = "buttons", body = @`
            <input type="hidden" name="what" value="${entry.key()}">
            @if(entry.behind())<button class="button primary" name="_do" value="finish" aria-label="Finish it: ${entry.title()}">Finish it</button>@endif
            <button class="button" name="_do" value="stop" aria-label="Stop sharing: ${entry.title()}">Stop sharing</button>
          `)
        @else
          <div class="buttons">
            <a class="button primary" href="${frame.to(MergeForm.address(entry.key(), true, true))}" aria-label="Share: ${entry.title()}">Share</a>
            <a class="button" href="${frame.to(MergeForm.address(entry.key(), false, true))}" aria-label="Copy to ${there}: ${entry.title()}">Copy to ${there}</a>
            <a class="button" href="${frame.to(MergeForm.address(entry.key(), false, false))}" aria-label="Copy from ${there}: ${entry.title()}">Copy from ${there}</a>
          </div>
        @endif
      </section>
    @endfor
  @endif
`)
