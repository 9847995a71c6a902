package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickDrops;
import dev.kickstand.kick.KickLivestreams;
import dev.kickstand.kick.KickRewards;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SuppressWarnings("deprecation")
class KickLimitsTest {
  private static final KickRewards.Changes FIELDS = KickRewards.Changes.NONE;

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final KickClient kick = fixture.asStreamer();

  @Test
  void anArgumentPastALimitIsNamedBeforeAnyCall() {
    refuses("1 to 500, not 501", () -> kick.chat().sendAsBot("x".repeat(501)));
    refuses("must not be blank", () -> kick.chat().sendAsBot(" "));
    refuses("broadcaster's id", () -> kick.chat().sendAsUser(0, "hi"));
    refuses("a user id", () -> kick.users().byId(0));
    refuses("a user id", () -> kick.channels().byIds(List.of(1001L, -1L)));
    refuses("a slug", () -> kick.channels().bySlug("s".repeat(26)));
    refuses("the title", () -> kick.channels().setTitle(""));
    refuses("category id", () -> kick.channels().setCategory(0));
    refuses("tags", () -> kick.channels().setTags(Collections.nCopies(11, "tag")));
    refuses("changes", () -> kick.channels().update(null, null, null));
    refuses("3 to 100", () -> kick.categories().named("go"));
    refuses("the query", () -> kick.categories().search(""));
    refuses(
        "categories", () -> kick.livestreams().matching(Collections.nCopies(26, 1L), List.of()));
    refuses(
        "the limit",
        () -> kick.livestreams().top(101, KickLivestreams.Order.STARTED_AT, List.of(), null, null));
    refuses("above zero", () -> kick.moderation().timeout(1001, 7, Duration.ZERO, ""));
    refuses(
        "7 days", () -> kick.moderation().timeout(1001, 7, Duration.ofDays(7).plusSeconds(1), ""));
    refuses("the reason", () -> kick.moderation().banPermanently(1001, 7, "r".repeat(101)));
    refuses("a message id", () -> kick.moderation().deleteMessage("../channels"));
    refuses("the title", () -> kick.rewards().create("t".repeat(51), 1));
    refuses("the cost", () -> kick.rewards().create("Song", 0));
    refuses("paused", () -> kick.rewards().create("Song", 1, FIELDS.paused(true)));
    refuses("changes", () -> kick.rewards().update("id", FIELDS));
    refuses("description", () -> FIELDS.description("d".repeat(201)));
    refuses("#00e701", () -> FIELDS.backgroundColor("green"));
    refuses("a redemption id", () -> kick.redemptions().accept(List.of("id", "")));
    refuses("1 to 100", () -> kick.leaderboard().top(101));
    refuses("broadcaster's id", () -> kick.subscriptions().list(0));
    refuses("a subscription id", () -> kick.subscriptions().delete(List.of("")));
    refuses("7 to 300", () -> kick.ads().startBreak(Duration.ofSeconds(6)));
    refuses("one user_id", () -> KickDrops.Filter.ALL.user(1).user(2));

    assertThat(Stream.of("GET", "POST", "PATCH", "DELETE"))
        .allMatch(method -> fixture.kick.faults().calls(method, "*") == 0);
  }

  @Test
  void lengthsCountCodePoints() {
    String longest = "🎉".repeat(500);

    kick.chat().sendAsBot(longest);

    assertThat(fixture.kick.chat().posted(KickFixture.CHANNEL)).containsExactly(longest);
    assertThat(fixture.connector.chat(fixture.context()).fits(longest)).isTrue();
    assertThat(fixture.connector.chat(fixture.context()).fits(longest + "!")).isFalse();
  }

  @Test
  void theBuilderSaysWhatItLacks() {
    assertThatThrownBy(() -> KickClient.builder().build()).hasMessageContaining("appCredentials");
    refuses("client secret", () -> KickClient.builder().appCredentials("id", ""));
    refuses(
        "an origin", () -> KickClient.builder().apiOrigin(URI.create("https://proxy.test/kick")));
    refuses("an origin", () -> KickClient.builder().oauthOrigin(URI.create("proxy.test")));
  }

  private static void refuses(String naming, Runnable call) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(naming);
  }
}
