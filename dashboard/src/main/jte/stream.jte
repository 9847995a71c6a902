@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.stream.StreamPage
@param PageLayout frame
@param StreamPage.View page
@template.parts.layout(frame = frame, intro = "What viewers see on " + frame.platform() + ". Only what you change is sent.", body = @`
  @if(!page.warning().isEmpty())
    <p class="note warn" role="alert">${page.warning()}</p>
  @endif
  @template.parts.form(frame = frame, action = "stream", css = "card stack", body = @`
    @for(var was : page.was().entrySet())
      <input type="hidden" name="_was-${was.getKey()}" value="${was.getValue()}">
    @endfor
    <%-- Enter presses a form's first button, which must be this and not Search. --%>
    <button hidden>Save</button>
    @template.parts.field(input = page.title())
    <div class="field" role="group" aria-label="Category">
      <label for="search">Category</label>
      <div class="categories" id="chosen">
        @if(page.chosen() != null)
          @template.parts.category(category = page.chosen(), chosen = page.search().exact().isEmpty())
        @endif
      </div>
      <div class="buttons">
        <input type="search" id="search" name="search" value="${page.search().query()}" placeholder="Search, from three characters" data-search="${frame.to("stream/categories")}" aria-invalid="${page.category().wrong() ? "true" : null}" aria-describedby="category-about">
        <noscript><button class="button" name="_do" value="search">Search</button></noscript>
      </div>
      <div class="about" id="category-about">@if(page.category().wrong())<p class="error">${page.category().error()}</p>@endif</div>
      <div id="found" aria-live="polite">@template.categories(search = page.search())</div>
    </div>
    @template.parts.field(input = page.tags())
    <div class="buttons"><button class="button primary">Save</button></div>
  `)
`)
