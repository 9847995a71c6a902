package dev.kickstand.released;

import dev.kickstand.handler.App;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickSignatureVerifier;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.util.Map;

/** The variables that the examples take for granted. A test sets those that its example reads. */
public abstract class ExampleScope {
  public App app = new App();
  public String clientId;
  public String clientSecret;
  public String accessToken;
  public String messageId;
  public String timestamp;
  public String signature;
  public String type;
  public byte[] body;

  /** The value of an example that is an expression. */
  public Object result;

  Map<String, String> simulatorSettings = Map.of();
  KickSignatureVerifier verifier = KickSignatureVerifier.bundled();

  public abstract void run();

  /**
   * An example's {@code KickClient.builder()} calls this, and so reaches a simulator and never the
   * platform: the compiled example has a variable of that name, which hides the type in an
   * expression and nowhere else.
   */
  public final class Factories {
    public KickClient.Builder builder() {
      return KickClient.builder()
          .apiOrigin(origin("KICK_API_URL"))
          .oauthOrigin(origin("KICK_OAUTH_URL"));
    }

    public TwitchClient.Builder builder(String id) {
      return TwitchClient.builder(id)
          .apiOrigin(origin("TWITCH_API_URL"))
          .oauthOrigin(origin("TWITCH_OAUTH_URL"));
    }

    public KickSignatureVerifier bundled() {
      return verifier;
    }

    private URI origin(String setting) {
      return URI.create(simulatorSettings.get(setting));
    }
  }
}
