package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each channel's {@link OwnLineFingerprints}. The sender writes before it posts, the
 * processor reads.
 */
public record OwnLineStore(Table table, Clock clock) {

  private record StoredLines(List<OwnLineFingerprints.Sent> lines, Instant expiresAt)
      implements Stored {}

  public OwnLineFingerprints of(ChannelId channel) {
    return table.find(key(channel), OwnLineFingerprints.class).orElse(OwnLineFingerprints.NONE);
  }

  /** Whether the bot said this. Only a line under the streamer's name can cost a read. */
  public boolean recognise(OwnLineFingerprints known, ChatMessage line) {
    if (known.include(line)) {
      learnFrom(known, line);
      return true;
    }
    return line.sender().id().equals(line.channel().userId())
        && known.pages().stream()
            .map(page -> table.find(Key.of(line.channel(), page.name()), StoredLines.class))
            .anyMatch(page -> page.filter(stored -> known.among(stored.lines(), line)).isPresent());
  }

  /** Once the app's bot is known by its id, its lines cost no more writes. */
  private void learnFrom(OwnLineFingerprints known, ChatMessage echo) {
    if (known.revealAppBot(echo)) {
      change(echo.channel(), fingerprints -> fingerprints.withAppBot(echo.sender().id()));
    }
  }

  /** Makes a line recognisable. Returns its entry, unless its author tells enough. */
  Optional<OwnLineFingerprints.Sent> announce(
      ChannelId channel, Optional<String> author, String text, @Nullable String cause) {
    if (author.isPresent() && !author.get().equals(channel.userId())) {
      change(channel, fingerprints -> fingerprints.withAccount(author.get()));
      return Optional.empty();
    }
    OwnLineFingerprints.Sent line =
        new OwnLineFingerprints.Sent(
            OwnLineFingerprints.fingerprint(text),
            author.orElse(null),
            clock.millis(),
            cause,
            null);
    OwnLineFingerprints stored =
        change(
            channel,
            fingerprints ->
                author.isEmpty() && fingerprints.appBot() != null
                    ? fingerprints
                    : with(channel, fingerprints, line));
    return Optional.of(line).filter(stored.recent()::contains);
  }

  void confirm(ChannelId channel, OwnLineFingerprints.Sent line, String messageId) {
    change(
        channel,
        fingerprints ->
            with(
                channel,
                fingerprints,
                new OwnLineFingerprints.Sent(
                    line.words(), line.author(), line.at(), line.cause(), messageId)));
  }

  /** A page is whole before anything points to it. One that loses a race merely expires. */
  private OwnLineFingerprints with(
      ChannelId channel, OwnLineFingerprints fingerprints, OwnLineFingerprints.Sent line) {
    return fingerprints.with(
        line,
        lines -> {
          String name = "echoes#" + Ids.shortRandom();
          table.put(
              Key.of(channel, name),
              new StoredLines(lines, clock.instant().plus(OwnLineFingerprints.RETENTION)));
          return new OwnLineFingerprints.Page(name, lines.get(lines.size() - 1).at());
        });
  }

  private OwnLineFingerprints change(ChannelId channel, UnaryOperator<OwnLineFingerprints> change) {
    return table
        .update(
            key(channel),
            OwnLineFingerprints.class,
            stored -> Optional.of(change.apply(stored.orElse(OwnLineFingerprints.NONE))))
        .orElseThrow();
  }

  private static Key key(ChannelId channel) {
    return Key.of(channel, "echoes");
  }
}
