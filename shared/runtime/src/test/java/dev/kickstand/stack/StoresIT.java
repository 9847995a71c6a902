package dev.kickstand.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.config.Config;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.User;
import dev.kickstand.handler.Setting;
import dev.kickstand.outbox.ChatRateLimiter;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.store.CounterItem;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.StoreWiring;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** The tables, queues and secrets by themselves. These also run against a second emulator. */
class StoresIT {
  private static final Setting<Words> WORDS =
      new Setting<>("words", Words.class, new Words(List.of()));

  @RegisterExtension static final EmulatedStack stack = new EmulatedStack();

  private final Table table = stack.instance().table(Resource.CHANNELS_TABLE);
  private final Key key = new Key(Ids.random(), "row");

  record Count(int value, Instant expiresAt) implements Stored {}

  record Words(List<String> words) {}

  private StoredSettings settings(ChannelId id) {
    return stack
        .stores()
        .settings(stack.stores().channels().connect(id, new User(id.userId(), "", "")));
  }

  @Test
  void ofManyWhoSwapOneWins() {
    assertThat(
            Concurrently.run(
                8, () -> table.swap(key, Optional.empty(), new Count(1, null)).isPresent()))
        .containsOnlyOnce(true);

    Optional<Row<Count>> read = table.get(key, Count.class);
    assertThat(table.swap(key, read, new Count(2, null))).isPresent();
    assertThat(table.swap(key, read, new Count(3, null))).isEmpty();
    table.deleteUnchanged(read.orElseThrow());
    assertThat(table.find(key, Count.class)).contains(new Count(2, null));
  }

  @Test
  void noUpdateIsLost() {
    Concurrently.run(
        6,
        () ->
            table.update(
                key,
                Count.class,
                count -> Optional.of(new Count(count.map(Count::value).orElse(0) + 1, null))));

    assertThat(table.find(key, Count.class).orElseThrow().value()).isEqualTo(6);
  }

  @Test
  void anExpiredRowIsAbsentThoughTheTableStillHasIt() {
    table.put(key, new Count(1, stack.clock.instant().plusSeconds(60)));
    assertThat(table.swap(key, Optional.empty(), new Count(2, null))).isEmpty();

    stack.clock.advance(Duration.ofSeconds(61));

    assertThat(table.find(key, Count.class)).isEmpty();
    assertThat(table.under(key, Count.class)).isEmpty();
    assertThat(table.swap(key, Optional.empty(), new Count(2, null))).isPresent();
  }

  @Test
  void anItemOfALaterFormatIsRefusedByName() {
    table.put(key, new Count(1, null));
    stack
        .instance()
        .aws()
        .dynamoDb()
        .updateItem(
            update ->
                update
                    .tableName(stack.references().get("ChannelsTable"))
                    .key(
                        Map.of(
                            "pk",
                            AttributeValue.fromS(key.partition()),
                            "sk",
                            AttributeValue.fromS(key.name())))
                    .updateExpression("SET v = :v")
                    .expressionAttributeValues(Map.of(":v", AttributeValue.fromN("2"))));

    assertThatThrownBy(() -> table.find(key, Count.class)).hasMessageContaining("format 2");
  }

  @Test
  void aSettingLargerThanAnItemIsStoredWholeAndLeavesNoOldParts() {
    ChannelId id = ChannelId.kick(7001);
    Random random = new Random(1);
    Words many = new Words(random.longs(50_000).mapToObj(Long::toHexString).toList());

    settings(id).update(WORDS, old -> many);
    StoredSettings stale = settings(id);
    assertThat(table.keysUnder(Key.of(id, "document#")).count()).isGreaterThan(1);
    StoreWiring elsewhere =
        new StoreWiring(new InvocationContext(stack.newInstance(), Deadline.none()));
    assertThat(elsewhere.settings(elsewhere.channels().find(id).orElseThrow()).get(WORDS))
        .isEqualTo(many);

    elsewhere
        .settings(elsewhere.channels().find(id).orElseThrow())
        .update(WORDS, old -> new Words(List.of("few")));
    assertThat(table.keysUnder(Key.of(id, "document#"))).hasSize(1);
    assertThat(stale.get(WORDS).words())
        .as("a reader whose parts are gone reads anew")
        .containsExactly("few");
  }

  @Test
  void editsAtTheSameTimeAllCount() {
    ChannelId id = ChannelId.kick(7002);
    settings(id);

    Concurrently.run(
        IntStream.range(0, 4)
            .<Supplier<Words>>mapToObj(
                i ->
                    () ->
                        stack
                            .stores()
                            .settings(stack.stores().channels().find(id).orElseThrow())
                            .update(
                                WORDS,
                                old ->
                                    new Words(
                                        Stream.concat(old.words().stream(), Stream.of("w" + i))
                                            .toList())))
            .toList());

    assertThat(settings(id).get(WORDS).words()).containsExactlyInAnyOrder("w0", "w1", "w2", "w3");
    assertThat(stack.stores().channels().on(Platform.KICK))
        .extracting(ChannelRecord::id)
        .contains(id);
  }

  @Test
  void activityKeepsADayOfHours() {
    ChannelId id = ChannelId.kick(7003);
    ChannelStatistics activity = stack.stores().statistics();
    activity.arrived(id, Set.of("chat"), 3, 2, Set.of("Ann"));
    stack.clock.advance(Duration.ofHours(25));
    activity.arrived(id, Set.of("follow"), 1, 0, Set.of());

    assertThat(activity.of(id).eventsByHour().values()).containsExactly(1L);
    assertThat(activity.of(id).viewerLines()).isEqualTo(2);
    assertThat(activity.of(id).lastDelivery()).containsOnlyKeys("chat", "follow");
  }

  @Test
  void thePacerLetsNoMoreThroughThanTheWindowHolds() {
    ChatRateLimiter pacer =
        new ChatRateLimiter(stack.instance().table(Resource.DEDUPE_TABLE), stack.clock);
    List<ChatApi.RateLimit> rateLimits =
        List.of(new ChatApi.RateLimit(Ids.random(), 5, Duration.ofMinutes(5)));

    assertThat(Concurrently.run(9, () -> pacer.book(rateLimits)))
        .filteredOn(ChatRateLimiter.Booked.class::isInstance)
        .hasSize(5);

    stack.clock.advance(Duration.ofSeconds(301));
    assertThat(pacer.book(rateLimits)).isInstanceOf(ChatRateLimiter.Booked.class);
  }

  @Test
  void aQueueKeepsOrderDropsRepeatsAndHoldsAGroupWhileItIsBorrowed() {
    FifoQueue queue = stack.instance().queue(Resource.OUTBOX_QUEUE);
    Duration minute = Duration.ofMinutes(1);
    List.of("a", "b", "a", "c").forEach(body -> queue.send("group", body, body));

    List<Received> first = queue.receive(2, Duration.ZERO, minute);
    assertThat(first).extracting(Received::body).containsExactly("a", "b");
    assertThat(queue.receive(10, Duration.ZERO, minute)).isEmpty();

    queue.delete(first.subList(0, 1));
    queue.returnToQueue(first.subList(1, 2), Duration.ZERO);
    assertThat(queue.receive(10, Duration.ofSeconds(1), minute))
        .extracting(Received::body, Received::receives)
        .containsExactly(tuple("b", 2), tuple("c", 1));
  }

  @Test
  void settingsFollowTheSecretAndOutlastItsOutage() {
    Config config = stack.instance().config();
    stack.configure(Map.of("ALLOWED_CHANNELS", "*"));
    assertThat(config.find("ALLOWED_CHANNELS")).contains("*");
    stack.configure(Map.of("ALLOWED_CHANNELS", "kick:1"));
    assertThat(config.find("ALLOWED_CHANNELS")).contains("kick:1");

    stack.takeDown("secretsmanager");
    assertThat(config.find("ALLOWED_CHANNELS")).contains("kick:1");
  }

  @Test
  void hoursThatAnEarlierReleaseCountedStayUntilTheyAreADayOld() {
    ChannelId id = ChannelId.kick(7004);
    ChannelStatistics activity = stack.stores().statistics();
    Instant earlier =
        stack.clock.instant().truncatedTo(ChronoUnit.HOURS).minus(Duration.ofHours(2));
    CounterItem item = activity.table().counterItem(Key.of(id, "activity"));
    item.change(Map.of("hour#" + earlier, 7L), Map.of(), List.of());

    activity.arrived(id, Set.of("chat"), 1, 1, Set.of("Ann"));
    assertThat(activity.of(id).eventsByHour()).hasSize(2).containsEntry(earlier, 7L);

    stack.clock.advance(Duration.ofHours(23));
    activity.arrived(id, Set.of("chat"), 1, 1, Set.of("Bob"));
    assertThat(item.read()).doesNotContainKey("hour#" + earlier);
    assertThat(activity.chatters(id)).containsOnlyKeys("Ann", "Bob");
  }
}
