@import dev.kickstand.dashboard.activity.ActivityPages
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.channel.History
@param PageLayout frame
@param ActivityPages.View page
!{var place = page.place();}
@template.parts.layout(frame = frame, intro = "What the bot did, and who changed what here, kept for " + TextFormat.span(History.KEPT) + ". Other chat is not listed.", body = @`
  @template.parts.activityTabs(frame = frame, current = place.path(), search = place.search())
  <section class="card flush">
    <form class="toolbar" role="search">
      <input type="search" name="q" value="${place.viewer()}" placeholder="Search by viewer" aria-label="Search by viewer">
      @if(place.isNewest())
        <label class="toggle" hidden><input type="checkbox" role="switch" class="switch" id="refresh" checked>Refresh</label>
      @endif
    </form>
    <p class="empty short error" id="refresh-failed" role="status" hidden>This list is not up to date. Reload the page if that stays so.</p>
    <div id="feed" data-version="${page.version()}">
      @if(page.entries().isEmpty())
        <p class="empty">${place.viewer().isEmpty() ? "Nothing" : "Nothing about “" + place.viewer() + "”"} ${page.older().isEmpty() ? "here." : "in this stretch. There may be older entries."}</p>
      @endif
      @template.parts.activityRows(frame = frame, entries = page.entries(), back = place.here())
    </div>
  </section>
  <div id="feed-pages">
    @if(!place.isNewest() || !page.older().isEmpty())
      <nav class="pager" aria-label="Pages">
        @if(!place.isNewest())<a class="button" href="${frame.to(place.path(), place.search())}">Newest</a>@endif
        @if(!page.older().isEmpty())<a class="button" rel="next" href="${frame.to(place.path(), place.search().and("before", page.older()))}">Older</a>@endif
      </nav>
    @endif
  </div>
`)
