package dev.kickstand.twitch.connector;

import dev.kickstand.crypto.Ids;
import dev.kickstand.platform.ConnectorContext;
import java.net.URI;
import java.util.List;

/**
 * The secrets that Twitch signs with, derived from the stack's key. Twitch never shows a
 * subscription's secret, so each callback carries a mark that tells which one it was given.
 */
final class WebhookSecrets {
  private static final String PATH = "/webhooks/twitch";
  private static final int MARK_LENGTH = 12;

  private final List<String> secrets;

  WebhookSecrets(ConnectorContext context) {
    secrets =
        SecretLabels.in(context.config()).stream()
            .map(label -> context.identity().secret("twitch eventsub " + label))
            .toList();
  }

  String current() {
    return secrets.get(0);
  }

  List<String> accepted() {
    return secrets;
  }

  boolean rotating() {
    return secrets.size() > 1;
  }

  /** The callback for new subscriptions. */
  String callback(URI publicUrl) {
    return publicUrl + ending(current());
  }

  /** Whether this stack can verify what is sent to this callback, whatever host it names. */
  boolean canVerify(String callback) {
    return secrets.stream().anyMatch(secret -> callback.endsWith(ending(secret)));
  }

  static boolean isAt(URI publicUrl, String callback) {
    return callback.equals(publicUrl + PATH) || callback.startsWith(publicUrl + PATH + "?");
  }

  private static String ending(String secret) {
    return PATH + "?mark=" + Ids.of("mark", secret).substring(0, MARK_LENGTH);
  }
}
