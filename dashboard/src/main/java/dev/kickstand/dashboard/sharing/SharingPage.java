package dev.kickstand.dashboard.sharing;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the two linked channels share, and the way to share, copy or stop. */
public record SharingPage(App app, Function<ChannelRecord, StoredSettings> settings) {
  static final String PATH = Section.SHARING.slug();

  /**
   * One setting in the list.
   *
   * @param behind whether an edit has reached only one of the two channels so far
   */
  public record Entry(String key, String title, String about, boolean shared, boolean behind) {}

  /**
   * What the template shows.
   *
   * @param partner null while no channel is linked
   */
  public record View(@Nullable ChannelRecord partner, List<Entry> entries) {}

  public void addTo(Routes routes) {
    routes.get(PATH, this::show);
    routes.post(PATH, this::act);
    routes.get(
        MergeForm.PATH,
        context -> form(context).map(MergeForm::open).orElseGet(() -> unlinked(context)));
    routes.post(
        MergeForm.PATH,
        context -> form(context).map(MergeForm::submit).orElseGet(() -> unlinked(context)));
  }

  private WebResponse show(PageContext context) {
    Optional<ChannelRecord> partner = partnerOf(context);
    List<Entry> entries =
        partner
            .map(settings)
            .map(
                theirs ->
                    Shareables.of(app).stream()
                        .map(kind -> entry(kind, context.settings(), theirs))
                        .toList())
            .orElse(List.of());
    return context.show(200, "sharing.jte", new View(partner.orElse(null), entries));
  }

  private static Entry entry(Shareable<?> kind, StoredSettings ours, StoredSettings theirs) {
    boolean shared = ours.sharedWith(kind.setting()).isPresent();
    return new Entry(
        kind.key(),
        kind.title(),
        kind.about(),
        shared,
        shared && !ours.get(kind.setting()).equals(theirs.get(kind.setting())));
  }

  private WebResponse act(PageContext context) {
    Shareable<?> kind = kind(context.posted().text("what"));
    if (context.posted().text("_do").equals("finish")) {
      // Any edit of a shared setting completes the one before it.
      context.settings().update(kind.setting(), same -> same);
      return context.done(PATH, "Both channels have the latest " + kind.noun() + ".");
    }
    context.settings().stopSharing(kind.setting());
    return context.done(
        PATH, kind.title() + " are no longer shared. Each channel keeps them as they are now.");
  }

  private Optional<MergeForm<?>> form(PageContext context) {
    Shareable<?> kind = kind(context.query("what"));
    return partnerOf(context)
        .map(partner -> new MergeForm<>(context, kind, partner, settings.apply(partner)));
  }

  private Shareable<?> kind(String key) {
    return Shareables.of(app).stream()
        .filter(each -> each.key().equals(key))
        .findFirst()
        .orElseThrow(PageException::notFound);
  }

  private static WebResponse unlinked(PageContext context) {
    return context.tell(PATH, "Nothing was changed, since no channel is linked to this one.");
  }

  /** Only for the owner of both. */
  private static Optional<ChannelRecord> partnerOf(PageContext context) {
    List<ChannelRecord> owned = context.session().channels();
    return owned.stream().anyMatch(each -> each.id().equals(context.id()))
        ? owned.stream().filter(each -> !each.id().equals(context.id())).findFirst()
        : Optional.empty();
  }
}
