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

/** Keeps each channel's {@link Echoes}. The sender writes before it posts, the processor reads. */
public final class OwnLines {
  private final Table table;
  private final Clock clock;

  private record Filed(List<Echoes.Sent> lines, Instant expiresAt) implements Stored {}

  public OwnLines(Table table, Clock clock) {
    this.table = table;
    this.clock = clock;
  }

  public Echoes of(ChannelId channel) {
    return table.find(key(channel), Echoes.class).orElse(Echoes.NONE);
  }

  /** Whether the bot said this. Only a line under the streamer's name can cost a read. */
  public boolean recognise(Echoes known, ChatMessage line) {
    if (known.include(line)) {
      learnFrom(known, line);
      return true;
    }
    return line.sender().id().equals(line.channel().userId())
        && known.pages().stream()
            .map(page -> table.find(Key.of(line.channel(), page.name()), Filed.class))
            .anyMatch(page -> page.filter(filed -> known.among(filed.lines(), line)).isPresent());
  }

  /** Once the app's bot is known by its id, its lines cost no more writes. */
  private void learnFrom(Echoes known, ChatMessage echo) {
    if (known.revealAppBot(echo)) {
      change(echo.channel(), echoes -> echoes.withAppBot(echo.sender().id()));
    }
  }

  /** Makes a line recognisable. Returns its entry, unless its author tells enough. */
  Optional<Echoes.Sent> announce(
      ChannelId channel, Optional<String> author, String text, @Nullable String cause) {
    if (author.isPresent() && !author.get().equals(channel.userId())) {
      change(channel, echoes -> echoes.withAccount(author.get()));
      return Optional.empty();
    }
    Echoes.Sent line =
        new Echoes.Sent(Echoes.fingerprint(text), author.orElse(null), clock.millis(), cause, null);
    Echoes stored =
        change(
            channel,
            echoes ->
                author.isEmpty() && echoes.appBot() != null ? echoes : with(channel, echoes, line));
    return Optional.of(line).filter(stored.recent()::contains);
  }

  void confirm(ChannelId channel, Echoes.Sent line, String messageId) {
    change(
        channel,
        echoes ->
            with(
                channel,
                echoes,
                new Echoes.Sent(line.words(), line.author(), line.at(), line.cause(), messageId)));
  }

  /** A page is whole before anything points to it. One that loses a race merely expires. */
  private Echoes with(ChannelId channel, Echoes echoes, Echoes.Sent line) {
    return echoes.with(
        line,
        lines -> {
          String name = "echoes#" + Ids.shortRandom();
          table.put(Key.of(channel, name), new Filed(lines, clock.instant().plus(Echoes.REMEMBER)));
          return new Echoes.Page(name, lines.get(lines.size() - 1).at());
        });
  }

  private Echoes change(ChannelId channel, UnaryOperator<Echoes> change) {
    return table
        .update(
            key(channel),
            Echoes.class,
            stored -> Optional.of(change.apply(stored.orElse(Echoes.NONE))))
        .orElseThrow();
  }

  private static Key key(ChannelId channel) {
    return Key.of(channel, "echoes");
  }
}
