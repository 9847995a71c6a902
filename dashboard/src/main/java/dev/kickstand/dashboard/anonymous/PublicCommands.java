package dev.kickstand.dashboard.anonymous;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.Listing;
import dev.kickstand.bot.template.Template;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import dev.kickstand.web.WebRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A channel's commands, for its viewers. */
public record PublicCommands(
    Channels channels,
    AccessPolicy accessPolicy,
    Function<ChannelRecord, StoredSettings> settings,
    Commands commands,
    PublicPanels panels) {
  private static final int PAGE = 100;

  /** What the template shows. */
  public record View(
      String name,
      Platform platform,
      List<PublicPanels.Tab> tabs,
      PagedList<ItemSummary> commands) {}

  public WebResponse page(WebRequest request) {
    String userId = request.pathValues().getOrDefault("userId", "");
    ChannelRecord channel =
        request
            .platform()
            .filter(platform -> userId.matches("[\\w-]{1,64}"))
            .flatMap(platform -> channels.find(new ChannelId(platform, userId)))
            .filter(found -> found.connected() && !accessPolicy.denies(found))
            .orElseThrow(PageException::notFound);
    StoredSettings stored = settings.apply(channel);
    String other = request.queryText("show");
    if (!other.isEmpty()) {
      return panels.page(request, channel, stored, other);
    }
    Platform platform = channel.id().platform();
    List<Listing> listed =
        commands.list(platform, stored).stream()
            .filter(Listing::isPublic)
            .sorted(Comparator.comparing(each -> each.terms().level()))
            .toList();
    PagedList<ItemSummary> found =
        PagedList.of(
                listed,
                PAGE,
                request,
                each -> each.name() + " " + each.aliases() + " " + text(each))
            .map(PublicCommands::summary);
    return Html.page(
        200,
        "publicCommands.jte",
        Map.of(
            "page", new View(TextFormat.name(channel), platform, panels.tabs(stored, ""), found)),
        "");
  }

  private static ItemSummary summary(Listing command) {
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
        ? Template.withoutAddresses(command.description())
        : "";
  }
}
