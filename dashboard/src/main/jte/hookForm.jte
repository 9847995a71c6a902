@import dev.kickstand.dashboard.hooks.HookPages
@import dev.kickstand.dashboard.page.PageLayout
@param PageLayout frame
@param HookPages.Draft page
@template.parts.layout(frame = frame, title = page.isDiscord() ? "Add Discord" : "New webhook", intro = page.isDiscord() ? null : "Each event is posted as JSON, and signed as Standard Webhooks says.", back = "hooks", body = @`
  @template.parts.form(frame = frame, action = page.isDiscord() ? "hooks/discord" : "hooks/standard", css = "card stack", body = @`
    <fieldset>
      @template.parts.field(input = page.url())
      @if(page.isDiscord())@template.parts.field(input = page.role())@endif
    </fieldset>
    <fieldset>
      <legend>What to send</legend>
      @for(String event : page.events())
        <div class="field half"><label class="toggle"><input type="checkbox" role="switch" class="switch" name="${event}" checked="${page.chosen().contains(event)}">${HookPages.label(event, page.isDiscord())}</label></div>
      @endfor
    </fieldset>
    @if(!page.eventsError().isEmpty())<p class="error" role="alert">${page.eventsError()}</p>@endif
    <div class="buttons">
      <button class="button primary">Add</button>
      <a class="button" href="${frame.to("hooks")}">Cancel</a>
    </div>
  `)
`)
