package dev.kickstand.dashboard.anonymous;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.Listing;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.RequestContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A channel's commands, for its viewers. */
public record PublicCommands(String name, Platform platform, PagedList<ItemSummary> commands) {
  private static final int PAGE = 100;

  public static WebResponse page(RequestContext caller) {
    String userId = caller.request().pathValues().getOrDefault("userId", "");
    ChannelRecord channel =
        caller
            .request()
            .platform()
            .filter(platform -> userId.matches("[\\w-]{1,64}"))
            .flatMap(platform -> caller.services().channels().find(new ChannelId(platform, userId)))
            .filter(found -> found.connected() && !caller.services().accessPolicy().denies(found))
            .orElseThrow(PageException::notFound);
    Platform platform = channel.id().platform();
    List<Listing> listed =
        caller.commands().list(platform, caller.services().settings(channel)).stream()
            .filter(Listing::isPublic)
            .sorted(Comparator.comparing(each -> each.terms().level()))
            .toList();
    PagedList<ItemSummary> found =
        PagedList.of(
                listed, PAGE, caller, each -> each.name() + " " + each.aliases() + " " + text(each))
            .map(PublicCommands::card);
    return Html.page(
        200,
        "publicCommands.jte",
        Map.of("page", new PublicCommands(TextFormat.name(channel), platform, found)),
        "");
  }

  private static ItemSummary card(Listing command) {
    Level level = command.terms().level();
    return new ItemSummary(
        command.name(),
        text(command),
        command.aliases().isEmpty() ? "" : "Also " + String.join(" ", command.aliases()),
        level == Level.EVERYONE ? "" : TextFormat.audience(level));
  }

  /** The answer of a command for subscribers may well be a link that is only for them. */
  private static String text(Listing command) {
    return command.builtIn() || command.terms().level() == Level.EVERYONE
        ? command.description()
        : "";
  }
}
