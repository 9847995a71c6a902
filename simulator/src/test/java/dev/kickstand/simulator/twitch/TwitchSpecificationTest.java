package dev.kickstand.simulator.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Schemas;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.twitch.TwitchBits;
import dev.kickstand.twitch.TwitchChannels;
import dev.kickstand.twitch.TwitchChat;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchClips;
import dev.kickstand.twitch.TwitchRedemptions;
import dev.kickstand.twitch.TwitchRewards;
import dev.kickstand.twitch.TwitchSchedule;
import dev.kickstand.twitch.TwitchVideos;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the client to an OpenAPI rendering of Twitch's reference, where a copy lies beside the
 * checkout: each request must fit it, and each of its example answers must be understood.
 */
class TwitchSpecificationTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final List<String> IDS = List.of("1", "2");
  private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

  private static JsonNode document;

  private final Set<String> called = new ConcurrentSkipListSet<>();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final LoopbackServer server = new LoopbackServer(0, this::judge);
  private final TwitchClient twitch =
      TwitchClient.builder("client")
          .token(TokenSource.of("token"))
          .apiOrigin(server.origin())
          .build();

  @BeforeAll
  static void readTheSpecification() throws IOException {
    Path file =
        Path.of(System.getProperty("kickstand.home") + "/../shared/specs/twitch-openapi.json");
    assumeTrue(Files.exists(file), "the specification is absent");
    document = Json.OWN.tree(Files.readString(file));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void everyListingFitsAndIsUnderstood() {
    TwitchClips.Query clips = TwitchClips.Query.ALL.between(NOW, NOW).featured(true);
    TwitchVideos.Query videos =
        TwitchVideos.Query.ALL
            .period(TwitchVideos.Period.WEEK)
            .sort(TwitchVideos.Sort.VIEWS)
            .kind(TwitchVideos.Kind.UPLOAD)
            .language("en");

    assertThat(
            List.of(
                twitch.users().byIds(IDS),
                twitch.users().byLogins(IDS),
                twitch.channels().byIds(IDS),
                twitch.channels().followers("1").toList(),
                twitch.channels().follower("1", "2").stream().toList(),
                twitch.streams().ofUsers(IDS),
                twitch.streams().ofLogins(IDS),
                twitch.streams().top(IDS, List.of("en")).toList(),
                twitch.markers().ofLatestVideo("1").toList(),
                twitch.markers().ofVideo("1").toList(),
                twitch.categories().byIds(IDS),
                twitch.categories().byNames(IDS),
                twitch.categories().byIgdbIds(IDS),
                twitch.categories().top().toList(),
                twitch.categories().search("a b").toList(),
                twitch.clips().byIds(IDS),
                twitch.clips().ofBroadcaster("1", clips).toList(),
                twitch.clips().ofCategory("1", clips).toList(),
                twitch.videos().byIds(IDS),
                twitch.videos().ofUser("1", videos).toList(),
                twitch.videos().ofCategory("1", videos).toList(),
                twitch.polls().list("1").toList(),
                twitch.polls().byIds("1", IDS),
                twitch.predictions().list("1").toList(),
                twitch.predictions().byIds("1", IDS),
                twitch.schedule().segments("1", NOW).toList(),
                twitch.schedule().segmentsByIds("1", IDS),
                twitch.goals().list("1"),
                twitch.bits().topOfAllTime(5),
                twitch.bits().top(5, TwitchBits.Period.WEEK, NOW),
                twitch.rewards().list("1"),
                twitch.rewards().manageable("1"),
                twitch.rewards().byIds("1", IDS),
                twitch
                    .redemptions()
                    .list(
                        "1", "2", TwitchRedemptions.Status.CANCELED, TwitchRedemptions.Sort.NEWEST)
                    .toList(),
                twitch.redemptions().byIds("1", "2", IDS),
                twitch.subscriptions().list().toList(),
                twitch.subscriptions().ofUser("1").toList(),
                twitch.subscriptions().ofType("stream.online").toList(),
                twitch.subscriptions().withStatus("enabled").toList(),
                twitch.subscriptions().byId("1").stream().toList()))
        .allSatisfy(items -> assertThat(items).isNotEmpty());
    assertThat(faults).isEmpty();
    assertThat(called).hasSize(18);
  }

  @Test
  void everyChangeFitsAndItsAnswerIsUnderstood() {
    ZonedDateTime start = NOW.atZone(ZoneOffset.UTC);
    TwitchSchedule.Changes segment = TwitchSchedule.Changes.NONE.title("t").category("1");
    TwitchRewards.Changes reward =
        TwitchRewards.Changes.NONE
            .prompt("p")
            .backgroundColor("#9147FF")
            .enabled(true)
            .userInputRequired(true)
            .skipsQueue(true)
            .maxPerStream(1)
            .maxPerUserPerStream(1)
            .cooldown(MINUTE);

    twitch
        .channels()
        .update(
            "1",
            TwitchChannels.Changes.NONE
                .title("t")
                .category("1")
                .language("en")
                .delay(MINUTE)
                .tags(IDS)
                .labels(Map.of("Gambling", false))
                .brandedContent(true));
    twitch.markers().create("1", "d");
    twitch.clips().create("1", "t", MINUTE);
    twitch.videos().delete(IDS);
    twitch.polls().start("1", "t", IDS, MINUTE, 5);
    twitch.polls().end("1", "2");
    twitch.polls().archive("1", "2");
    twitch.predictions().start("1", "t", IDS, MINUTE);
    twitch.predictions().lock("1", "2");
    twitch.predictions().resolve("1", "2", "3");
    twitch.predictions().cancel("1", "2");
    twitch.raids().start("1", "2");
    twitch.raids().cancel("1");
    twitch.schedule().addWeekly("1", start, Duration.ofHours(1), segment);
    twitch
        .schedule()
        .update("1", "2", segment.start(start).length(Duration.ofHours(1)).canceled(true));
    twitch.schedule().delete("1", "2");
    twitch.schedule().setVacation("1", start, NOW.plus(MINUTE));
    twitch.schedule().clearVacation("1");
    twitch.chat().send("1", "2", "hi", "3");
    twitch.chat().sendToSharedChat("1", "2", "hi");
    twitch.chat().announce("1", "2", "hi", TwitchChat.Color.PURPLE);
    twitch.moderation().timeout("1", "2", "3", MINUTE, "r");
    twitch.moderation().banPermanently("1", "2", "3", "");
    twitch.moderation().unban("1", "2", "3");
    twitch.moderation().deleteMessage("1", "2", "3");
    twitch.rewards().create("1", "t", 1, reward);
    twitch.rewards().update("1", "2", reward.title("t").cost(2).paused(true));
    twitch.rewards().delete("1", "2");
    twitch.redemptions().fulfill("1", "2", IDS);
    twitch.redemptions().refund("1", "2", IDS);
    twitch
        .subscriptions()
        .createWebhook(
            "channel.raid",
            "1",
            Map.of("a", "1"),
            URI.create("https://stack.example/hook"),
            "0123456789");
    twitch.subscriptions().createOnSocket("channel.raid", "1", Map.of("a", "1"), "session");
    twitch.subscriptions().delete("1");

    assertThat(faults).isEmpty();
    assertThat(called).hasSize(25);
  }

  @Test
  void aWrongRequestWouldBeNoticed() {
    judge(
        new LoopbackServer.Request(
            "POST",
            URI.create("/helix/moderation/bans?broadcaster_id=1&user=2"),
            Map.of(),
            "{\"data\":{\"user_id\":3}}".getBytes(UTF_8)));

    assertThat(faults)
        .containsExactlyInAnyOrder(
            "POST /moderation/bans: moderator_id is missing",
            "POST /moderation/bans: user is unknown",
            "POST /moderation/bans: body.data.user_id breaks type");
  }

  /** Notes what is wrong with a request, and answers with the operation's first example. */
  private WebResponse judge(LoopbackServer.Request request) {
    String path = request.path().replaceFirst("^/helix", "");
    String name = request.method() + " " + path;
    JsonNode operation =
        document.path("paths").path(path).path(request.method().toLowerCase(Locale.ROOT));
    List<String> found = queryFaults(request.query(), operation.path("parameters"));
    if (request.body().length > 0 || operation.has("requestBody")) {
      found.addAll(
          new Schemas(document)
              .faults(
                  "body",
                  Json.WIRE.tree(request.text()),
                  operation.requiredAt("/requestBody/content/application~1json/schema")));
    }
    found.forEach(fault -> faults.add(name + ": " + fault));
    called.add(name);
    Map.Entry<String, JsonNode> success =
        operation.path("responses").properties().iterator().next();
    JsonNode examples = success.getValue().at("/content/application~1json/examples");
    return WebResponse.of(
        Integer.parseInt(success.getKey()),
        "application/json",
        examples.isEmpty() ? "" : examples.iterator().next().path("value").toString());
  }

  private static List<String> queryFaults(Params query, JsonNode parameters) {
    List<String> found = new ArrayList<>();
    Set<String> unknown = new TreeSet<>(query.names());
    for (JsonNode parameter : parameters) {
      String name = parameter.path("name").asText();
      List<String> values = query.all(name);
      boolean isList = parameter.path("schema").has("items");
      JsonNode schema = parameter.at(isList ? "/schema/items" : "/schema");
      unknown.remove(name);
      if (values.isEmpty()
          ? parameter.path("required").asBoolean()
          : values.size() > 1 && !isList) {
        found.add(name + (values.isEmpty() ? " is missing" : " is repeated"));
      }
      boolean isText = schema.path("type").asText().equals("string");
      values.forEach(
          value ->
              found.addAll(
                  new Schemas(document)
                      .faults(
                          name,
                          isText ? TextNode.valueOf(value) : Json.WIRE.treeOrMissing(value),
                          schema)));
    }
    unknown.forEach(name -> found.add(name + " is unknown"));
    return found;
  }
}
