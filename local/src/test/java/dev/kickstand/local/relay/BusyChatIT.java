package dev.kickstand.local.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.relay.RelayLine;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import dev.kickstand.sender.SenderWiring;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.stack.Resource;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * 20 lines a second, through the real sender, tables and simulated platforms. A minute spans two of
 * Twitch's windows; {@code -Drelay.minutes=5} gives the figures in docs/relay.md.
 */
@Tag("load")
class BusyChatIT {
  private static final Duration STEP = Duration.ofMillis(50);
  private static final int STEPS_A_SECOND = 20;
  private static final int LINES = Integer.getInteger("relay.minutes", 1) * 60 * STEPS_A_SECOND;
  private static final int STEPS_TO_DRAIN = 25 * STEPS_A_SECOND;
  private static final int STEPS_BETWEEN_COMMANDS = 303;
  private static final Pattern NUMBERED = Pattern.compile("(line|reply)(\\d+)");
  private static final Pattern SKIPPED = Pattern.compile("\\((\\d+) skipped\\)");

  @AutoClose private final FixedClockStack stack = new FixedClockStack();
  private final Queue<Post> posts = new ConcurrentLinkedQueue<>();
  private final Instant start = stack.clock.instant();

  private record Post(ChannelId channel, String text, Instant at) {}

  private record Target(
      String title, ChannelId id, SimulatedGroup relayed, SimulatedGroup replies) {
    Target(String title, ChannelId id) {
      this(
          title,
          id,
          new SimulatedGroup(RelayLine.group(id), false),
          new SimulatedGroup(id.toString(), true));
    }
  }

  @Test
  void noLimitIsBrokenAndEveryLineIsDeliveredOrCounted() {
    ChannelId source = stack.connect(Platform.KICK, "source", false);
    ChannelId plain = stack.connect(Platform.TWITCH, "plain", true);
    List<Target> targets =
        List.of(
            new Target("Twitch, as the streamer", stack.connect(Platform.TWITCH, "first", true)),
            new Target("Twitch, as a bot account", stack.connect(Platform.TWITCH, "second", false)),
            new Target("Kick", stack.connect(Platform.KICK, "third", false)));
    Relays relays = new RelayWiring(stack.invocation()).relays();
    targets.forEach(
        target ->
            relays.add(
                source.toString(), target.id().toString(), RelayOptions.DEFAULTS, anyone -> true));

    simulate(new RelaySource.Chat(source), targets, plain);

    System.out.println(
        "| Target | Delivered | Median delay | Longest delay | Messages | Longest wait of a reply |");
    targets.forEach(target -> print(target.title(), target.id()));
    print("Baseline: one line a second", plain);
    assertThat(((TwitchSimulator) stack.simulators.of(Platform.TWITCH)).chat().overruns()).isZero();
    for (Target target : targets) {
      ChannelId channel = target.id();
      RelayStatus.Counts counts = relays.of(channel).get(0).counts();
      Delays lines = delays(channel, "line");
      assertThat(lines.steps()).isSorted().doesNotHaveDuplicates().hasSize((int) counts.relayed());
      assertThat(counts.relayed() + counts.skipped()).isEqualTo(LINES);
      assertThat(
              in(channel)
                  .flatMap(post -> SKIPPED.matcher(post.text()).results())
                  .mapToLong(told -> Long.parseLong(told.group(1)))
                  .sum())
          .as("skips that the chat was told of, which the last ones have no message for")
          .isBetween(counts.skipped() * 9 / 10, counts.skipped());
      assertThat(counts.relayed()).isGreaterThan(2L * delays(plain, "line").steps().size());
      assertThat(lines.at(1)).isLessThanOrEqualTo(20);
      assertThat(delays(channel, "reply").steps()).hasSize(LINES / STEPS_BETWEEN_COMMANDS + 1);
      assertThat(delays(channel, "reply").at(1)).isLessThanOrEqualTo(1.5);
    }
    assertThat(relays.of(targets.get(0).id()).get(0).counts().skipped()).isZero();
  }

  private void simulate(RelaySource from, List<Target> targets, ChannelId plain) {
    stack
        .simulators
        .all()
        .forEach(
            platform ->
                platform.onChat(
                    line ->
                        posts.add(new Post(line.channel(), line.text(), stack.clock.instant()))));
    GroupWorker.Factory sender =
        group ->
            new SenderWiring(
                    stack.invocation(),
                    new StoreWiring(stack.invocation()).slowSlot(Resource.OUTBOX_QUEUE))
                .worker(group);
    ChatApi plainRelay =
        new PlatformWiring(stack.invocation()).platforms().chat(Platform.TWITCH).asStreamer();
    Queue<RelayLine> plainQueue = new ArrayDeque<>();
    Random random = new Random(1);
    for (int step = 0; step < LINES + STEPS_TO_DRAIN; step++, stack.clock.advance(STEP)) {
      Instant now = stack.clock.instant();
      if (step < LINES) {
        String text = "line" + step + " " + "x".repeat(1 + random.nextInt(40));
        RelayLine line =
            new RelayLine(1, from, "[KICK] viewer" + random.nextInt(1000) + ": ", text, now);
        targets.forEach(target -> target.relayed().send(line));
        plainQueue.add(line);
      }
      for (Target target : targets) {
        if (step < LINES && step % STEPS_BETWEEN_COMMANDS == 0) {
          target
              .replies()
              .send(
                  new OutboxLine(
                      1,
                      Ids.shortRandom(),
                      "event",
                      target.id(),
                      "reply" + step,
                      null,
                      null,
                      now,
                      null));
        }
        target.relayed().poll(now, sender);
        target.replies().poll(now, sender);
      }
      if (step % STEPS_A_SECOND == 0) {
        RelayLine line = plainQueue.remove();
        plainRelay.send(plain, line.head() + line.text(), null, text -> {});
      }
    }
  }

  /** The step at which each delivered line was written, and how many seconds it took. */
  private record Delays(List<Integer> steps, List<Double> seconds) {
    double at(double quantile) {
      return seconds.stream()
          .sorted()
          .skip(Math.round(quantile * Math.max(0, seconds.size() - 1)))
          .findFirst()
          .orElse(Double.NaN);
    }
  }

  private Delays delays(ChannelId target, String kind) {
    Delays all = new Delays(new ArrayList<>(), new ArrayList<>());
    for (Post post : in(target).toList()) {
      NUMBERED
          .matcher(post.text())
          .results()
          .filter(found -> found.group(1).equals(kind))
          .map(found -> Integer.valueOf(found.group(2)))
          .forEach(
              step -> {
                all.steps().add(step);
                all.seconds()
                    .add(
                        Duration.between(start.plus(STEP.multipliedBy(step)), post.at()).toMillis()
                            / 1000.0);
              });
    }
    return all;
  }

  private Stream<Post> in(ChannelId target) {
    return posts.stream().filter(post -> post.channel().equals(target));
  }

  private void print(String title, ChannelId target) {
    Delays lines = delays(target, "line");
    Delays replies = delays(target, "reply");
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f%% | %.1f s | %.1f s | %d | %s |%n",
        title,
        100.0 * lines.steps().size() / LINES,
        lines.at(0.5),
        lines.at(1),
        in(target).filter(post -> !post.text().startsWith("reply")).count(),
        replies.steps().isEmpty() ? "" : String.format(Locale.ROOT, "%.1f s", replies.at(1)));
  }
}
