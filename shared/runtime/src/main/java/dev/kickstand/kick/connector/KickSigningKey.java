package dev.kickstand.kick.connector;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Call;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.SigningKeyApi;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.signing.KeyRing;
import dev.kickstand.signing.RsaSignatures;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Kick's signing key, as one invocation sees it. */
record KickSigningKey(KeyRing keys, ConnectorContext context) implements SigningKeyApi {
  private static final Duration FETCH_TIMEOUT = Duration.ofSeconds(3);

  VerificationResult receive(Delivery delivery) {
    return WebhookVerifier.receive(delivery, madeBy -> keys.check(madeBy, source()));
  }

  @Override
  public Optional<String> fetch() {
    return keys.fetch(source());
  }

  @Override
  public VerificationResult verifyStored(Delivery delivery, Instant arrivedAt) {
    return WebhookVerifier.receive(delivery, madeBy -> keys.checkKnown(madeBy, arrivedAt));
  }

  @Override
  public boolean distrusts(String keyId, Instant at) {
    return keys.distrusts(keyId, at, context.clock());
  }

  @Override
  public Optional<String> problem() {
    return keys.storedProblem();
  }

  private KeyRing.Source source() {
    return new KeyRing.Source(this::fetchPem, context.clock(), context.log()::warn);
  }

  /** One short try, not the client's three: a delivery may be waiting for its answer. */
  private String fetchPem() {
    URI uri = KickConnector.settings(context.config()).apiOrigin().resolve("/public/v1/public-key");
    Transport transport = context.transport();
    Reply reply =
        transport
            .within(Deadline.after(FETCH_TIMEOUT).within(transport.deadline()))
            .send(Call.of("GET", uri));
    if (!reply.succeeded()) {
      throw reply.failure();
    }
    return RsaSignatures.checked(reply.read(json -> json.at("/data/public_key").asText()));
  }
}
