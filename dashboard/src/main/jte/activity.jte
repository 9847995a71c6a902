@import dev.kickstand.dashboard.activity.ActivityPages
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.channel.History
@import dev.kickstand.http.Params
@param PageLayout frame
@param ActivityPages.View page
@template.parts.layout(frame = frame, intro = "The events that the bot acted on, kept for " + TextFormat.span(History.KEPT) + ". Other chat is not listed.", body = @`
  @template.parts.activityTabs(frame = frame, current = page.path())
  <section class="card flush">
    @if(page.entries().isEmpty())
      <p class="empty">${page.older().isEmpty() ? "Nothing here." : "Nothing in this stretch. There may be older entries."}</p>
    @endif
    @template.parts.activityRows(entries = page.entries(), now = frame.now())
  </section>
  @if(!page.first() || !page.older().isEmpty())
    <nav class="pager" aria-label="Pages">
      @if(!page.first())<a class="button" href="${frame.to(page.path())}">Newest</a>@endif
      @if(!page.older().isEmpty())<a class="button" rel="next" href="${frame.to(page.path(), Params.of("before", page.older()))}">Older</a>@endif
    </nav>
  @endif
`)
