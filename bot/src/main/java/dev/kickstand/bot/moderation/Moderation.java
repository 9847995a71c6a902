package dev.kickstand.bot.moderation;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.text.Span;
import dev.kickstand.bot.moderation.words.WordMatcher;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Removes the lines that break a channel's rules, and says what it would do about others. */
public final class Moderation {
  private Moderation() {}

  /** Call this first, so that no other handler sees a removed line. */
  public static void register(App app) {
    app.on(
            ChatMessage.class,
            "moderation",
            (line, channel) -> explain(line, channel.settings()).isPresent(),
            Moderation::moderate)
        .evenWhenLate()
        .batched(
            (line, channel) ->
                Stream.concat(Enforcement.memoryKeys(line), Permits.memoryKeys(line)).toList())
        .needs(Permission.DELETE_MESSAGES)
        .wants(Permission.BAN_USERS, Permission.CHAT);
  }

  /** The rule that this line breaks unless its sender has a permit. It has no effects. */
  public static Optional<Violation> explain(ChatMessage line, Settings settings) {
    return inspect(line, settings, false);
  }

  /** The rule that this text would break, from a sender at this level. It has no effects. */
  public static Optional<Violation> explain(String text, Level sender, Settings settings) {
    return RuleChecker.inspect(
        List.of(new ChatMessage.Text(text)),
        settings,
        (rule, exempt) -> sender.compareTo(exempt) >= 0 || sender.compareTo(Level.MODERATOR) >= 0);
  }

  /**
   * Where the channel's banned words stand in a text, in order and without overlaps, for censoring.
   * It applies whoever wrote the text, and whether or not the filter is on.
   */
  public static List<Span> bannedSpans(String text, Settings settings) {
    List<Span> spans = new ArrayList<>();
    for (WordMatcher.Hit hit : settings.get(WordMatcher.OF_CHANNEL).hits(Folded.of(text))) {
      Span span = hit.span();
      if (!spans.isEmpty() && span.start() < spans.get(spans.size() - 1).end()) {
        Span last = spans.remove(spans.size() - 1);
        span = new Span(last.start(), Math.max(last.end(), span.end()));
      }
      spans.add(span);
    }
    return List.copyOf(spans);
  }

  private static void moderate(ChatMessage line, Channel channel) {
    Optional<Violation> violation = explain(line, channel.settings());
    if (violation.filter(found -> found.rule() == Rule.LINKS).isPresent()
        && Permits.cover(line, channel)) {
      violation = inspect(line, channel.settings(), true);
    }
    if (violation.isPresent()) {
      channel.stopHere();
      new Enforcement(line, violation.get(), channel).carryOut();
    }
  }

  private static Optional<Violation> inspect(
      ChatMessage line, Settings settings, boolean permitted) {
    // In a shared chat, each channel moderates what is typed in it.
    if (line.role().atLeast(Role.MODERATOR) || line.fromOtherChannel()) {
      return Optional.empty();
    }
    return RuleChecker.inspect(
        line.fragments(),
        settings,
        (rule, exempt) -> (permitted && rule == Rule.LINKS) || exempt.admits(line, settings));
  }
}
