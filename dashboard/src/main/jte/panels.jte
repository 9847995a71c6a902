@import dev.kickstand.dashboard.declared.PanelPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.SubmittedForm
@param PageLayout frame
@param PanelPage.View page
@template.parts.layout(frame = frame, intro = page.intro(), actions = @`
  <div class="buttons"><a class="button" href="${frame.to(PanelPage.editorOf(frame.section()))}">Options</a></div>
`, body = @`
  @if(!page.error().isEmpty())<p class="note bad" role="alert">${page.error()}</p>@endif
  @for(var panel : page.panels())
    @template.parts.panel(panel = panel.content(), search = page.search(), actions = @`
      @for(var each : panel.content().actions())
        !{var action = each.content();}
        @template.parts.form(frame = frame, action = frame.section().slug(), upload = !action.fileLabel().isEmpty(), body = @`
          @for(var field : action.fields().entrySet())
            <div class="field">
              <label for="${action.name()}.${field.getKey()}">${field.getValue()}</label>
              <input type="text" id="${action.name()}.${field.getKey()}" name="${field.getKey()}" value="${page.typed(action, field.getKey())}" dir="auto">
            </div>
          @endfor
          @if(!action.fileLabel().isEmpty())
            <div class="field">
              <label for="${action.name()}._file">${action.fileLabel()}</label>
              <input type="file" id="${action.name()}._file" name="file" data-most="${SubmittedForm.MAX_FILE}">
            </div>
          @endif
          <button class="button" name="${PanelPage.ACTION}" value="${action.name()}" data-confirm="${action.question().isEmpty() ? null : action.question()}">${action.label()}</button>
        `)
      @endfor
    `)
  @endfor
`)
