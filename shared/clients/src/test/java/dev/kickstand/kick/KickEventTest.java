package dev.kickstand.kick;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KickEventTest {
  /** Made-up bodies by type, with the oddities that real ones are reported to have. */
  private static JsonNode bodies;

  private static final KickPerson VIEWER =
      new KickPerson(7, "Viewer_7", "viewer-7", "", false, false, null);

  @BeforeAll
  static void readBodies() throws IOException {
    bodies = Json.WIRE.tree(Files.readString(Path.of("src/test/resources/kick-events.json")));
  }

  static List<String> types() {
    return bodies.propertyStream().map(Map.Entry::getKey).toList();
  }

  private static String body(String type) {
    return bodies.get(type).toString();
  }

  @Test
  void thereIsABodyForEveryKindOfEvent() {
    assertThat(types().stream().<Class<?>>map(type -> parse(type, body(type)).getClass()))
        .hasSize(10)
        .containsExactlyInAnyOrder(KickEvent.class.getPermittedSubclasses());
  }

  @ParameterizedTest
  @MethodSource("types")
  void aBodyFitsNoTypeButItsOwn(String type) {
    Set<String> fitting =
        types().stream().filter(claimed -> fits(claimed, body(type))).collect(toSet());

    Set<String> twins = Set.of(KickNewSubscription.TYPE, KickRenewal.TYPE);
    assertThat(fitting).isEqualTo(twins.contains(type) ? twins : Set.of(type));
    assertThat(parse(type, body(type)).broadcaster().userId()).isEqualTo(5_000_000_001L);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aFieldThatIsNullOrMistypedIsToleratedOrNamed(String type) {
    JsonNode whole = Json.WIRE.tree(body(type));
    for (Map.Entry<String, JsonNode> field : whole.properties()) {
      for (String value : List.of("null", "[[]]", "\"text\"")) {
        ObjectNode spoiled = whole.deepCopy();
        spoiled.set(field.getKey(), Json.WIRE.tree(value));

        Throwable failure = catchThrowable(() -> parse(type, spoiled.toString()));

        if (failure != null) {
          assertThat(failure)
              .isInstanceOf(IllegalArgumentException.class)
              .hasMessageContaining(field.getKey());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void readsAnyNumberOfFractionDigits(int digits) {
    String fraction = "123456789".substring(0, digits);
    String body =
        body(KickChatMessage.TYPE)
            .replace(".123456789Z", (digits == 0 ? "" : "." + fraction) + "Z");

    Instant at = ((KickChatMessage) parse(KickChatMessage.TYPE, body)).createdAt();

    long nanos = Long.parseLong(fraction + "0".repeat(9 - digits));
    assertThat(at).isEqualTo(Instant.parse("2026-02-03T04:05:06Z").plusNanos(nanos));
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "\"\"", "\"0001-01-01T00:00:00Z\""})
  void everyWayOfWritingNoTimeIsNull(String none) {
    String body = body(KickBan.TYPE).replace("\"expires_at\":null", "\"expires_at\":" + none);

    assertThat(((KickBan) parse(KickBan.TYPE, body)).metadata().expiresAt()).isNull();
  }

  @Test
  void nullsBecomeEmpty() {
    KickChatMessage message = read(KickChatMessage.TYPE, KickChatMessage.class);

    assertThat(message.emotes()).isEmpty();
    assertThat(message.repliesTo()).isNull();
    assertThat(message.sender().identity().badges())
        .containsExactly(
            new KickPerson.Badge("subscriber", "Sub", 3),
            new KickPerson.Badge("not_yet_invented", "New", 0));
    assertThat(read(KickFollow.TYPE, KickFollow.class).follower()).isEqualTo(VIEWER);
  }

  @Test
  void readsListedEmotesWithEitherKindOfId() {
    String body =
        body(KickChatMessage.TYPE)
            .replace(
                "\"emotes\":null",
                "\"emotes\":[{\"emote_id\":\"12\",\"positions\":[{\"s\":3,\"e\":17}]},{\"emote_id\":13}]");

    assertThat(((KickChatMessage) parse(KickChatMessage.TYPE, body)).emotes())
        .containsExactly(
            new KickChatMessage.Emote("12", List.of(new KickChatMessage.Position(3, 17))),
            new KickChatMessage.Emote("13", List.of()));
  }

  @Test
  void theLowerCaseCategoryCounts() {
    assertThat(read(KickStreamMetadata.TYPE, KickStreamMetadata.class).metadata().category())
        .isEqualTo(new KickCategory(16, "Chess", "", List.of()));
  }

  @Test
  void anAnonymousGifterHasNothingButTheFlag() {
    assertThat(read(KickSubscriptionGifts.TYPE, KickSubscriptionGifts.class).gifter())
        .isEqualTo(new KickPerson(0, "", "", "", false, true, null));
  }

  @Test
  void keepsTheDetailsOfAGift() {
    assertThat(read(KicksGift.TYPE, KicksGift.class).gift())
        .isEqualTo(new KicksGift.Gift(500, "Big", "LEVEL_UP", "MID", "gg", 600));
  }

  @Test
  void anUnknownTypeIsAbsentWhateverItsBody() {
    assertThat(KickEvent.parse("channel.raided", "not even JSON")).isEmpty();
  }

  private static boolean fits(String type, String body) {
    try {
      return KickEvent.parse(type, body).isPresent();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static <T> T read(String type, Class<T> shape) {
    return shape.cast(parse(type, body(type)));
  }

  private static KickEvent parse(String type, String body) {
    return KickEvent.parse(type, body).orElseThrow();
  }
}
