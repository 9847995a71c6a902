package dev.kickstand.local.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Tokens;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.SubscriptionState;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.event.User;
import dev.kickstand.grant.GrantId;
import dev.kickstand.http.Params;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.AppRequirements;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.Topic;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.JobReport;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The scheduled functions over many channels: every token due at once, one channel in 100 broken.
 */
record ScaleBench(Cloud cloud, Bench.Size size, Consumer<Figure> report) {
  private static final int GROWTH = 12;
  private static final long FIRST_ID = 100_000;

  private record Run(double millis, Duration timeout) {}

  void run() {
    int few = size.of(1000);
    measure(few);
    Map<String, Run> small = measure(few);
    measure(few * 10)
        .forEach(
            (function, large) -> {
              double base = requireNonNull(small.get(function)).millis();
              report.accept(
                  new Figure(
                      String.format(
                          Locale.ROOT, "The %s, %,d channels, in one run", function, few * 10),
                      String.format(
                          Locale.ROOT,
                          "%s, %.1f times",
                          Figure.time(large.millis()),
                          large.millis() / base),
                      String.format(Locale.ROOT, "%,d channels %s", few, Figure.time(base)),
                      "at most " + GROWTH + " times, within " + large.timeout().toSeconds() + " s",
                      large.millis() <= GROWTH * base
                          && large.millis() < large.timeout().toMillis()));
            });
  }

  private Map<String, Run> measure(int count) {
    try (BenchStack stack = new BenchStack(cloud)) {
      InvocationContext invocation = stack.invocation();
      List<ChannelId> ids =
          LongStream.range(FIRST_ID, FIRST_ID + count).mapToObj(ChannelId::kick).toList();
      invocation.stack().workers().each(ids.iterator(), id -> connect(stack, invocation, id));
      IntStream.range(0, count)
          .filter(i -> i % 100 == 0)
          .forEach(i -> stack.kick.subscriptions().drop(ids.get(i), "channel.followed"));
      stack.clock.advance(Duration.ofMinutes(90));
      Map<String, Run> runs = new LinkedHashMap<>();
      runs.put("refresher", run(stack, "refresher", "refreshed", count));
      runs.put("reconciler", run(stack, "reconciler", "checked", count));
      return runs;
    }
  }

  /** It fails unless every channel was seen to, so no token can have lapsed. */
  private static Run run(BenchStack stack, String function, String outcome, long count) {
    long start = System.nanoTime();
    JobReport.Summary summary = stack.runner.run(function);
    double millis = Timings.since(start);
    Bench.require(
        summary.problems().isEmpty() && summary.counts().getOrDefault(outcome, 0L) == count,
        function + ": " + summary + " " + summary.problems());
    return new Run(millis, stack.runner.function(function).spec().timeout());
  }

  /** Leaves a channel as the callback would, without the time that its pages and listings take. */
  private static void connect(BenchStack stack, InvocationContext invocation, ChannelId id) {
    PlatformWiring platforms = new PlatformWiring(invocation);
    Channels channels = new StoreWiring(invocation).channels();
    User owner = new User(id.userId(), "user" + id.userId(), "user" + id.userId());
    OAuthApi oauth = platforms.platforms().oauth(Platform.KICK);
    AppRequirements needs = platforms.platforms().requirements(Platform.KICK, stack.app);
    Set<String> scopes = needs.scopes(AccountRole.STREAMER);
    URI redirect = stack.runner.origin().resolve("/oauth/kick/callback");
    String verifier = Ids.random();
    URI back = stack.kick.consent(oauth.consentPage(redirect, scopes, "bench", verifier), owner);
    Tokens tokens =
        oauth.exchange(
            Params.parse(back.getRawQuery()).first("code").orElseThrow(), redirect, verifier);
    platforms.grantStore().connect(GrantId.of(id), owner, tokens, scopes);
    channels.connect(id, owner);
    Set<String> types =
        needs
            .topics(scopes, handler -> handler.isSubscribedFor(event -> false, view -> false))
            .stream()
            .map(Topic::type)
            .collect(toSet());
    types.forEach(type -> stack.kick.subscriptions().add(id, type));
    channels.record(id, SubscriptionState.of(types, types, Map.of(), Instant.EPOCH, Map.of()));
  }
}
