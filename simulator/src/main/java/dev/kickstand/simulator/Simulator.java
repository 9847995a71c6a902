package dev.kickstand.simulator;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A simulated platform on loopback, as the local stack and the command line use it. */
public interface Simulator extends AutoCloseable {
  Platform platform();

  /** The operator settings that point a stack at this simulator: credentials and origins. */
  Map<String, String> settings();

  /** Registers the stack's redirect and webhook addresses, as in the app's developer settings. */
  void register(URI stackOrigin);

  /** The streamer who exists from the start. */
  User defaultStreamer();

  /** The account with this login, created on first use. */
  User account(String login);

  /** Opens the consent page as this account, agrees, and returns where the browser is sent. */
  URI consent(URI consentPage, User account);

  /** The names that {@link #trigger} takes. */
  List<String> eventNames();

  /** Makes up an event and signs it, without delivering it. */
  SignedDelivery sign(Trigger trigger);

  /** Makes an event happen. Returns the webhook's status for each subscription that it went to. */
  List<Integer> trigger(Trigger trigger);

  /** Tells the listener of every line in any simulated chat, the bot's included. */
  void onChat(Consumer<ChatLine> listener);

  @Override
  void close();

  /**
   * An event to make up.
   *
   * @param event the platform's type name, or a short one such as {@code chat} or {@code follow}
   * @param user the login of whoever acts
   * @param text the chat line, title, message or reason; null for a fitting default
   */
  record Trigger(String event, User channel, String user, Role role, @Nullable String text) {}

  /** A webhook request that verifies. */
  record SignedDelivery(Map<String, String> headers, String body) {}

  /** A line of simulated chat. */
  record ChatLine(
      ChannelId channel,
      String messageId,
      User author,
      String text,
      boolean postedByApp,
      @Nullable String replyTo) {}
}
