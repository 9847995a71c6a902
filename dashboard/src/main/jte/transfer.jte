@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.SubmittedForm
@import dev.kickstand.dashboard.transfer.TransferPage
@param PageLayout frame
@param TransferPage.View page
@template.parts.layout(frame = frame, intro = "You see what a file holds before anything is imported.", body = @`
  <div class="pair">
    @for(var upload : page.uploads())
      @template.parts.form(frame = frame, action = "transfer/" + upload.name(), css = "card stack", upload = true, body = @`
        <div><h2 id="${upload.name()}">${upload.title()}</h2><p class="muted">${upload.about()}</p></div>
        <div class="field">
          <label for="${upload.name()}-file">A file of up to ${SubmittedForm.MAX_FILE_TEXT}</label>
          <input type="file" id="${upload.name()}-file" name="file" data-most="${SubmittedForm.MAX_FILE}" aria-invalid="${upload.error().isEmpty() ? null : "true"}" aria-describedby="${upload.name()}-about">
          <div class="about" id="${upload.name()}-about">@if(!upload.error().isEmpty())<p class="error" role="alert">${upload.error()}</p>@endif</div>
        </div>
        @template.parts.field(input = upload.pasted(), scope = upload.name())
        @template.parts.field(input = upload.encoding(), scope = upload.name())
        <div class="buttons"><button class="button primary">Preview</button></div>
      `)
    @endfor
  </div>
  <section class="card spread">
    <div><h2>Export</h2><p class="muted">One file with your commands, counters, timers, greetings, rewards, filters, words, regulars and relays@if(page.hasLedgers()), and your viewers' balances@endif.</p></div>
    <div class="buttons">
      <a class="button" href="${frame.to("transfer/export")}">Download a backup</a>
      @if(page.hasLedgers())<a class="button" href="${frame.to("transfer/export?balances=no")}">Without balances</a>@endif
    </div>
  </section>
`)
