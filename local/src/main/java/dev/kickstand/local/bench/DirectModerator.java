package dev.kickstand.local.bench;

import static java.util.Objects.requireNonNull;

import dev.kickstand.api.TokenSource;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickSignatureVerifier;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;

/** The wave's baseline: a webhook that verifies, deletes the line at once, and stores nothing. */
final class DirectModerator implements AutoCloseable {
  private final BenchStack stack;
  private final KickClient kick;
  private final KickSignatureVerifier verifier;
  private final LoopbackServer server;

  /** Takes the stack's place as the webhook, until it is closed. */
  DirectModerator(BenchStack stack, User channel) {
    this.stack = stack;
    kick =
        KickClient.builder()
            .apiOrigin(URI.create(requireNonNull(stack.kick.settings().get("KICK_API_URL"))))
            .token(TokenSource.of(stack.accessToken(channel)))
            .build();
    verifier = KickSignatureVerifier.ofPem(kick.subscriptions().signingKey());
    server = new LoopbackServer(0, this::moderate);
    stack.kick.register(server.origin());
  }

  @Override
  public void close() {
    stack.kick.register(stack.runner.origin());
    server.close();
  }

  private WebResponse moderate(LoopbackServer.Request request) {
    if (!verifier.verify(
        request.header("kick-event-message-id"),
        request.header("kick-event-message-timestamp"),
        request.body(),
        request.header("kick-event-signature"))) {
      return WebResponse.text(401, "forged");
    }
    kick.moderation().deleteMessage(Json.WIRE.tree(request.text()).path("message_id").asText());
    return WebResponse.text(200, "deleted");
  }
}
