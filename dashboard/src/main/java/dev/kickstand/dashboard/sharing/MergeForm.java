package dev.kickstand.dashboard.sharing;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import java.util.List;

/** The preview of sharing or copying one setting, and its confirmation. */
public final class MergeForm<S> {
  static final String PATH = SharingPage.PATH + "/merge";

  private final PageContext context;
  private final Shareable<S> kind;
  private final ChannelRecord partner;
  private final StoredSettings theirs;
  private final boolean sharing;
  private final boolean fromHere;

  /**
   * What the template shows.
   *
   * @param refusal why it cannot be done; empty if it can
   * @param again whether a channel has changed since an earlier preview
   * @param reverse the same preview with the other channel as the source
   * @param reverseLabel empty where that would make no difference
   */
  public record View(
      String title,
      String intro,
      String refusal,
      boolean again,
      List<Difference> differences,
      String action,
      String seen,
      String button,
      String reverse,
      String reverseLabel) {}

  MergeForm(PageContext context, Shareable<S> kind, ChannelRecord partner, StoredSettings theirs) {
    this.context = context;
    this.kind = kind;
    this.partner = partner;
    this.theirs = theirs;
    this.sharing = context.query("how").equals("share");
    this.fromHere = !context.query("from").equals("there");
  }

  /** The address of a preview. */
  public static String address(String what, boolean sharing, boolean fromHere) {
    return TextFormat.withQuery(
        PATH,
        Params.of("what", what)
            .and("how", sharing ? "share" : "copy")
            .and("from", fromHere ? "here" : "there"));
  }

  WebResponse open() {
    return isShared() ? alreadyShared() : preview(false);
  }

  WebResponse submit() {
    if (isShared()) {
      return alreadyShared();
    }
    Merge<S> merge;
    try {
      merge = merge();
    } catch (IllegalArgumentException unfit) {
      return preview(true);
    }
    if (!merge.seen().equals(context.posted().text("_seen"))
        || !(sharing ? merge.share() : merge.copy())) {
      return preview(true);
    }
    return context.done(
        SharingPage.PATH,
        sharing
            ? kind.title() + " are shared. A change in either channel is made in both."
            : "Copied the " + kind.noun() + " to " + merge.target().name() + ".");
  }

  private WebResponse preview(boolean again) {
    String source = (fromHere ? context.platform() : partner.id().platform()).title();
    String target = (fromHere ? partner.id().platform() : context.platform()).title();
    String title = sharing ? "Share " + kind.noun() : "Copy " + kind.noun() + " to " + target;
    String intro =
        (sharing
                ? "Both channels get all that either has. From then on, a change that you or a moderator make in one is made in both. "
                : "It is done once, and what only " + target + " has stays. ")
            + "Where the two differ, "
            + source
            + "'s is taken. "
            + kind.remark();
    String here = address(kind.key(), sharing, fromHere);
    String reverse = address(kind.key(), sharing, !fromHere);
    Merge<S> merge;
    try {
      merge = merge();
    } catch (IllegalArgumentException unfit) {
      return context.show(
          422,
          "merge.jte",
          new View(
              title,
              intro,
              String.valueOf(unfit.getMessage()),
              false,
              List.of(),
              here,
              "",
              "",
              reverse,
              ""));
    }
    List<Difference> differences = sharing ? merge.ofSharing() : merge.ofCopying();
    boolean contested =
        sharing && differences.stream().anyMatch(each -> !each.replaced().isEmpty());
    return context.show(
        again ? 409 : 200,
        "merge.jte",
        new View(
            title,
            intro,
            "",
            again,
            differences,
            here,
            merge.seen(),
            sharing ? "Share" : "Copy",
            reverse,
            contested ? "Take " + target + "'s instead" : ""));
  }

  private Merge<S> merge() {
    Merge.Side<S> here = Merge.Side.of(context.channel(), context.settings(), kind.setting());
    Merge.Side<S> there = Merge.Side.of(partner, theirs, kind.setting());
    return fromHere ? Merge.of(kind, here, there) : Merge.of(kind, there, here);
  }

  private boolean isShared() {
    return context.settings().sharedWith(kind.setting()).isPresent();
  }

  private WebResponse alreadyShared() {
    return context.tell(SharingPage.PATH, kind.title() + " are shared already.");
  }
}
