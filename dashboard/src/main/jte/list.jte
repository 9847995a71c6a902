@import dev.kickstand.dashboard.editor.ListPage
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.page.Section
@param PageLayout frame
@param ListPage.View page
!{String edit = frame.section().slug() + "/edit";}
!{var entries = page.entries();}
!{boolean open = !page.noun().isEmpty();}
@template.parts.layout(frame = frame, intro = page.intro(), actions = @`
  <div class="buttons">
    @if(frame.section().equals(Section.COMMANDS))<a class="button" href="${frame.publicPage()}">Public page</a>@endif
    @if(frame.section().equals(Section.BUILT_INS))<a class="button" href="${frame.to("built-ins/options?id=all")}">Change the prefix</a>@endif
    @if(frame.section().equals(Section.FILTERS))<a class="button" href="${frame.to("try")}">Try a message</a>@endif
    @if(open)<a class="button primary" href="${frame.to(edit)}">New ${page.noun()}</a>@endif
  </div>
`, body = @`
  @template.parts.shared(partner = page.sharedWith())
  <section class="card flush">
    @if(open && entries.total() == 0)
      <p class="empty"><b>No ${page.noun()}s yet</b> ${page.emptyListHint()}</p>
    @elseif(open)
      @template.parts.search(slice = entries, noun = page.noun())
    @endif
    <ul class="rows">
      @for(var entry : entries.items())
        !{String address = TextFormat.withQuery(edit, entries.here().and("id", entry.id()));}
        <li class="${Boolean.FALSE.equals(entry.on()) ? "off" : null}">
          <a class="item" href="${frame.to(address)}">@template.parts.card(card = entry.summary())</a>
          @if(entry.on() != null)
            @template.parts.form(frame = frame, action = address, body = @`
              <button class="switch" role="switch" id="${ListPage.anchor(entry.id())}" name="_do" value="${entry.on() ? "off" : "on"}" aria-checked="${String.valueOf(entry.on())}" aria-label="${entry.summary().title()}"></button>
            `)
          @endif
        </li>
      @endfor
    </ul>
  </section>
  @template.parts.pager(slice = entries)
  @for(var option : page.options())
    <section class="card spread">
      <div class="item">@template.parts.card(card = option.summary())</div>
      <a class="button" href="${frame.to(frame.section().slug() + "/options?id=" + option.id())}" aria-label="Change: ${option.summary().title()}">Change</a>
    </section>
  @endfor
`)
