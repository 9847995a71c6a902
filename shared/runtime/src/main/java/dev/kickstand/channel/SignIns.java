package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who may use a channel's dashboard. It is one row, so that a disconnect ends it all in one write.
 *
 * @param partner the same person's channel on the other platform, which counts only while that
 *     channel names this one too
 */
public record SignIns(List<Ticket> tickets, @Nullable ChannelId partner) implements Stored {
  static final SignIns NONE = new SignIns(List.of(), null);
  private static final int MAX_TICKETS = 20;

  /** One signed-in browser, known by the hash of its cookie. */
  public record Ticket(String hash, Instant until) {}

  public boolean admit(String hash, Instant now) {
    return tickets.stream().anyMatch(each -> each.hash().equals(hash) && each.until().isAfter(now));
  }

  /** The oldest ticket makes room. */
  public SignIns with(Ticket fresh, Instant now) {
    Stream<Ticket> valid = tickets.stream().filter(each -> each.until().isAfter(now));
    return new SignIns(Stream.concat(Stream.of(fresh), valid).limit(MAX_TICKETS).toList(), partner);
  }

  public SignIns without(String hash) {
    return new SignIns(
        tickets.stream().filter(each -> !each.hash().equals(hash)).toList(), partner);
  }

  public SignIns withoutTickets() {
    return new SignIns(List.of(), partner);
  }

  public SignIns linkedTo(@Nullable ChannelId other) {
    return new SignIns(tickets, other);
  }
}
