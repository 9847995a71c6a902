package dev.kickstand.bot.hooks;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.event.UserBanned;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Hook;
import java.util.List;
import java.util.function.Supplier;

/** Tells Discord of the messages that the filters remove, and of every timeout and ban. */
public final class ModerationLog {
  private ModerationLog() {}

  public static void removed(ChatMessage line, String rule, Channel channel) {
    post(
        channel,
        () ->
            "Removed a message of %s (%s filter): %s"
                .formatted(name(line.sender()), rule, Markdown.code(line.text())));
  }

  static void register(App app) {
    app.on(
            UserBanned.class,
            HooksFeature.HANDLERS + "moderation-log",
            (ban, channel) -> !hooks(channel).isEmpty(),
            (ban, channel) -> post(channel, () -> text(ban)))
        .subscribeOnlyForHooks(Hook.MODERATION)
        .batched((ban, channel) -> List.of());
  }

  private static String text(UserBanned ban) {
    String what =
        ban.until() == null
            ? " banned %s"
            : " timed out %s until <t:" + ban.until().getEpochSecond() + ":t>";
    return name(ban.moderator())
        + what.formatted(name(ban.user()))
        + (ban.reason().isBlank() ? "" : ": " + Markdown.code(ban.reason()));
  }

  private static void post(Channel channel, Supplier<String> text) {
    hooks(channel).forEach(hook -> channel.hooks().post(hook, Hook.MODERATION, text.get()));
  }

  private static List<Hook> hooks(Channel channel) {
    return channel.hooks().wanting(Hook.Format.DISCORD, Hook.MODERATION);
  }

  private static String name(User user) {
    return "**" + Markdown.plain(Words.nameOf(user)) + "**";
  }
}
