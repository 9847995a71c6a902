package dev.kickstand.bot.announce;

import dev.kickstand.bot.moderation.Moderation;
import dev.kickstand.bot.moderation.text.Span;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Masks banned words in what viewers bring to an event. A follower's name or a tip's message is no
 * chat line, so moderation has not seen it, and the bot would say it for them.
 */
public record Censor(Settings settings) {
  private static final String MASK = "***";
  private static final Set<String> FROM_VIEWERS = Set.of("names", "message", "input");

  TemplateContext of(TemplateContext context) {
    Map<String, String> extras = new HashMap<>(context.extras());
    extras.replaceAll((name, value) -> FROM_VIEWERS.contains(name) ? masked(value) : value);
    User user = context.user();
    boolean isStreamer = user.id().equals(context.channel().owner().id());
    return new TemplateContext(
        context.variables(),
        context.channel(),
        context.event(),
        context.name(),
        isStreamer ? user : new User(user.id(), masked(user.login()), masked(user.name())),
        Words.of(masked(String.join(" ", context.arguments()))),
        extras);
  }

  public String masked(String text) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Span span : Moderation.bannedSpans(text, settings)) {
      result.append(text, copied, span.start()).append(MASK);
      copied = span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
