@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.transfer.TransferPage
@param PageLayout frame
@param TransferPage.Pending page
!{var preview = page.preview();}
@template.parts.layout(frame = frame, title = "Preview", back = "transfer", intro = "Nothing has been imported yet.", body = @`
  @if(page.again())
    <p class="note warn" role="alert">Your channel has changed since the last preview. This is what the file would do now.</p>
  @endif
  @if(!page.shared().isEmpty())
    <p class="note warn">What it changes of these is changed in your linked channel too: ${String.join(", ", page.shared())}.</p>
  @endif
  @template.parts.form(frame = frame, action = "transfer/" + page.name(), css = "card stack", body = @`
    <input type="hidden" name="_parcel" value="${page.packedFile()}">
    <input type="hidden" name="_seen" value="${preview.seen()}">
    <p>${preview.summary()}</p>
    @if(!preview.balances().isEmpty())
      <div class="field whole">
        <label class="toggle"><input type="checkbox" role="switch" class="switch" name="_balances" checked aria-describedby="balances-about">Restore the balances too</label>
        <div id="balances-about" class="about"><p>${preview.balances()} What they have earned or spent since is undone. Other viewers keep theirs.</p></div>
      </div>
    @endif
    <div class="buttons">
      <button class="button primary">Import</button>
      <a class="button" href="${frame.to("transfer")}">Cancel</a>
      @if(!preview.replace().isEmpty())<button class="button danger apart" name="_do" value="replace" data-confirm="Delete your present list, and keep only the file's?">${preview.replace()}</button>@endif
    </div>
  `)
  @template.parts.lines(title = "Left out", lines = preview.leftOut())
  @template.parts.lines(title = "Worth knowing", lines = preview.warnings())
  @template.parts.lines(title = "In the file", lines = preview.entries())
`)
