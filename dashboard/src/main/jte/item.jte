@import dev.kickstand.dashboard.editor.ItemPage
@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
@param ItemPage.View page
!{var form = page.form();}
@template.parts.layout(frame = frame, title = page.title(), intro = page.intro().isEmpty() ? null : page.intro(), back = page.back(), body = @`
  @if(!page.warning().isEmpty())
    <p class="note warn" role="alert"><b>Nothing was changed.</b> ${page.warning()}</p>
  @elseif(!form.problems().isEmpty())
    <p class="note bad" role="alert"><b>Not saved yet.</b> ${form.generalProblems().isEmpty() ? "See what is marked below." : String.join(" ", form.generalProblems())}</p>
  @endif
  <div class="beside">
    @template.parts.form(frame = frame, action = page.action(), css = "card stack", body = @`
      <input type="hidden" name="_seen" value="${page.seen()}">
      @for(var group : form.definition().groups())
        <fieldset>
          @if(!group.title().isEmpty())<legend>${group.title()}</legend>@endif
          @for(var field : group.fields())
            @template.parts.field(input = form.input(field))
          @endfor
        </fieldset>
      @endfor
      <div class="buttons">
        <button class="button primary">Save</button>
        @if(page.back() != null)<a class="button" href="${frame.to(page.back())}">Cancel</a>@endif
        @if(page.deletable())<button class="button danger apart" name="_do" value="delete" data-confirm="Delete ${page.title()}?">Delete</button>@endif
      </div>
    `)
    @if(form.definition().variables() != null)
      @template.parts.variables(declared = page.variables(), extras = form.definition().variables())
    @endif
  </div>
`)
