package dev.kickstand.bot.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.bot.announce.Censor;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.UserBanned;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Settings;
import dev.kickstand.twitch.TwitchMessageDeletion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chat on stream. It comes after every feature that may remove a line, a developer's too. */
public final class ChatOverlayFeature extends StockFeature {
  private static final int MAX_FRAGMENTS = 60;
  private static final Pattern KICK_EMOTE = Pattern.compile("\\[emote:(\\d{1,20}):.*");

  /** As the page reads it. */
  record Line(
      String type,
      String platform,
      String message,
      String user,
      String name,
      String role,
      List<Fragment> fragments,
      int seconds) {}

  /**
   * A run of a line.
   *
   * @param emote the platform's id; empty for text
   */
  record Fragment(String text, String emote) {}

  public ChatOverlayFeature() {
    super("chat-overlay", 1900);
  }

  @Override
  public void register(App app) {
    app.on(
            ChatMessage.class,
            "kickstand.chat-overlay",
            ChatOverlayFeature::isShown,
            ChatOverlayFeature::show)
        .batched((line, channel) -> List.of());
    app.on(
            UserBanned.class,
            "kickstand.chat-overlay.ban",
            (ban, channel) -> isWatched(channel),
            (ban, channel) -> remove("user", ban.user().id(), channel))
        .subscribeOnlyForOverlay(Overlay.View.CHAT)
        .batched((ban, channel) -> List.of());
    // Kick tells of no deletion.
    app.on(
            Platform.TWITCH,
            TwitchMessageDeletion.TYPE,
            "kickstand.chat-overlay.deletions",
            (event, channel) -> isWatched(channel),
            (event, channel) ->
                remove(
                    "message",
                    event.origin().payload(JsonNode.class).path("message_id").asText(),
                    channel))
        .subscribeOnlyForOverlay(Overlay.View.CHAT)
        .batched((event, channel) -> List.of());
  }

  /** A line from another channel of a shared chat has not been through this one's filters. */
  private static boolean isShown(ChatMessage line, Channel channel) {
    Settings settings = channel.settings();
    return isWatched(channel)
        && !line.fromOtherChannel()
        && (settings.get(OverlaySettings.SETTING).chat().showsCommands()
            || !line.text().startsWith(settings.get(CommandSettings.SETTING).prefix()));
  }

  private static void show(ChatMessage line, Channel channel) {
    Censor censor = new Censor(channel.settings());
    List<Fragment> fragments =
        line.fragments().stream()
            .limit(MAX_FRAGMENTS)
            .map(
                each ->
                    each instanceof ChatMessage.Emote emote
                        ? new Fragment(emote.text(), idOf(emote, line))
                        : new Fragment(censor.masked(each.text()), ""))
            .toList();
    channel
        .overlay()
        .send(
            Overlay.View.CHAT,
            new Line(
                "line",
                channel.id().platform().key(),
                line.messageId(),
                line.sender().id(),
                censor.masked(Words.nameOf(line.sender())),
                line.role().name().toLowerCase(Locale.ROOT),
                fragments,
                channel.settings().get(OverlaySettings.SETTING).chat().seconds()));
  }

  private static String idOf(ChatMessage.Emote emote, ChatMessage line) {
    Matcher markup = KICK_EMOTE.matcher(emote.markup());
    if (markup.matches()) {
      return markup.group(1);
    }
    return line.origin().payload(JsonNode.class).findValues("fragments").stream()
        .flatMap(JsonNode::valueStream)
        .filter(fragment -> fragment.path("text").asText().equals(emote.text()))
        .map(fragment -> fragment.at("/emote/id").asText(""))
        .findFirst()
        .orElse("");
  }

  private static void remove(String field, String id, Channel channel) {
    channel
        .overlay()
        .send(
            Overlay.View.CHAT,
            Map.of("type", "remove", "platform", channel.id().platform().key(), field, id));
  }

  private static boolean isWatched(Channel channel) {
    return channel.overlay().isWatched(Overlay.View.CHAT);
  }
}
