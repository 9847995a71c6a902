package dev.kickstand.channel;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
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
 * @param moderators the accounts that the streamer has named, on the channel's own platform
 */
public record SignIns(
    List<Ticket> tickets,
    @Nullable ChannelId partner,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<User> moderators)
    implements Stored {
  static final SignIns NONE = new SignIns(List.of(), null, List.of());

  private static final int MAX_TICKETS = 20;

  public SignIns {
    moderators = List.copyOf(requireNonNullElse(moderators, List.of()));
  }

  /** One signed-in browser, known by the hash of its cookie. */
  public record Ticket(String hash, Instant until) {}

  public boolean admit(String hash, Instant now) {
    return tickets.stream().anyMatch(each -> each.hash().equals(hash) && each.until().isAfter(now));
  }

  /** The oldest ticket makes room. */
  public SignIns with(Ticket fresh, Instant now) {
    Stream<Ticket> valid = tickets.stream().filter(each -> each.until().isAfter(now));
    return withTickets(Stream.concat(Stream.of(fresh), valid).limit(MAX_TICKETS).toList());
  }

  public SignIns without(String hash) {
    return withTickets(tickets.stream().filter(each -> !each.hash().equals(hash)).toList());
  }

  public SignIns withoutTickets() {
    return withTickets(List.of());
  }

  public SignIns linkedTo(@Nullable ChannelId other) {
    return new SignIns(tickets, other, moderators);
  }

  boolean hasModerator(String userId) {
    return moderators.stream().anyMatch(each -> each.id().equals(userId));
  }

  SignIns withModerator(User account) {
    Stream<User> others = withoutModerator(account.id()).moderators.stream();
    return new SignIns(tickets, partner, Stream.concat(others, Stream.of(account)).toList());
  }

  SignIns withoutModerator(String userId) {
    return new SignIns(
        tickets, partner, moderators.stream().filter(each -> !each.id().equals(userId)).toList());
  }

  private SignIns withTickets(List<Ticket> changed) {
    return new SignIns(changed, partner, moderators);
  }
}
