package dev.kickstand.relay;

import static java.util.stream.Collectors.joining;

import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.handler.RelayRules;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Format;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a line is relayed and how it reads, and queues it. */
public record RelayIntake(RelayRules rules, FifoQueue outbox, RelayCounts counts, Clock clock) {
  /** Under the five minutes for which the queue knows an id, so no repeat of a line gets in. */
  public static final Duration TOO_OLD = Duration.ofMinutes(4);

  private static final int LONGEST_NAME = 40;

  /** Offering a line again does no harm. */
  public void offer(ChatMessage line, RelayRoute route) {
    Relay relay = route.relay();
    // What was typed in another channel of a shared chat is for that channel's owner to pass on.
    if (line.fromOtherChannel()
        || relay.options().listsAsBot(line.sender())
        || rules.isCommand(line, route.source())) {
      return;
    }
    String typed = TextSanitizer.text(line.text());
    if (typed.isEmpty()) {
      return;
    }
    Instant now = clock.instant();
    if (now.isAfter(line.at().plus(TOO_OLD))) {
      counts.skipped(relay.from(), relay.to(), 1, "it arrived minutes late");
      return;
    }
    Optional<String> name = route.censored(nameOf(line.sender()), rules);
    Optional<String> text = route.censored(typed, rules);
    if (name.isEmpty()
        || text.isEmpty()
        || (relay.options().targetFilters() && rules.isFiltered(line, typed, route.target()))) {
      counts.withheld(relay.from(), relay.to());
      return;
    }
    String head = relay.options().prefixFor(relay.from()) + " " + name.get() + ": ";
    outbox.send(
        RelayLine.group(relay.to()),
        // Without the source's name: a channel and its video may both be relayed to one target.
        Ids.of(relay.from().site(), line.messageId(), relay.to().toString()),
        Json.OWN.write(new RelayLine(Format.VERSION, relay.from(), head, text.get(), now)));
  }

  private static String nameOf(User sender) {
    String name =
        Stream.of(sender.name(), sender.login())
            .map(TextSanitizer::text)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("someone");
    return name.codePoints().limit(LONGEST_NAME).mapToObj(Character::toString).collect(joining());
  }
}
