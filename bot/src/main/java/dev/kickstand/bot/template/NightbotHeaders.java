package dev.kickstand.bot.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Tick;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import java.net.URLEncoder;
import java.util.Map;

/**
 * The headers that services for Nightbot read the caller and the channel from.
 *
 * @see <a href="https://docs.nightbot.tv/variables/urlfetch">Nightbot's manual</a>
 */
final class NightbotHeaders {
  private NightbotHeaders() {}

  static Map<String, String> of(TemplateContext context) {
    Channel channel = context.channel();
    String streamer = account(channel.owner(), channel);
    if (context.event() instanceof Tick) {
      return Map.of("Nightbot-Channel", streamer);
    }
    Level level =
        context.event() instanceof ChatMessage line
            ? Level.of(line, channel.settings())
            : Level.EVERYONE;
    return Map.of(
        "Nightbot-Channel",
        streamer,
        "Nightbot-User",
        account(context.user(), channel) + "&userLevel=" + name(level));
  }

  private static String account(User user, Channel channel) {
    return "name=%s&displayName=%s&provider=%s&providerId=%s"
        .formatted(
            encoded(user.login()),
            encoded(Words.nameOf(user)),
            channel.id().platform().key(),
            encoded(user.id()));
  }

  private static String name(Level level) {
    return switch (level) {
      case BROADCASTER -> "owner";
      case VIP -> "twitch_vip";
      default -> level.key();
    };
  }

  private static String encoded(String value) {
    return URLEncoder.encode(value, UTF_8).replace("+", "%20");
  }
}
