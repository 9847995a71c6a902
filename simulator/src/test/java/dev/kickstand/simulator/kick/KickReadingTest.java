package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.event.User;
import dev.kickstand.kick.KickCategory;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickLivestreams;
import dev.kickstand.kick.KickTokens;
import dev.kickstand.kick.KickUsers;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users, channels, categories and streams. */
@SuppressWarnings("deprecation")
class KickReadingTest {
  private static final String CHANNELS = "/public/v1/channels";

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final KickClient app = fixture.asApp();
  private final Faults faults = fixture.kick.faults();

  @Test
  void onlyTheOwnerSeesTheAddressAndTheKeyAndNeitherIsPrinted() {
    KickUsers.Profile me = fixture.asStreamer().users().me();
    KickChannels.Details mine = fixture.asStreamer().channels().mine();

    assertThat(fixture.kick.grants().secrets()).contains(me.email(), mine.stream().key());
    assertThat(me + " " + mine)
        .doesNotContain(me.email(), mine.stream().key(), mine.stream().url());
    assertThat(app.users().byId(1001)).contains(new KickUsers.Profile(1001, "streamer", "", ""));
    assertThat(app.channels().byId(1001).orElseThrow().stream().key()).isEmpty();
  }

  @Test
  void anOfflineChannelHasNoStartAndNoTags() {
    KickChannels.Details channel = app.channels().bySlug("STREAMER").orElseThrow();

    assertThat(channel.stream())
        .isEqualTo(new KickChannels.Broadcast(false, false, "en", null, 0, "", List.of(), "", ""));
    assertThat(
            List.of(
                channel.activeSubscribersCount(),
                channel.activeGiftedSubscribersCount(),
                channel.canceledSubscribersCount()))
        .containsExactly(12L, 3L, 1L);
  }

  @Test
  void aChannelMayComeBackBlank() {
    faults.next(
        1,
        "GET",
        CHANNELS,
        Fault.json(
            200,
            """
        {"data":[{"broadcaster_user_id":1001,"slug":null,"category":{"id":0,"name":""},"stream":null}]}"""));

    KickChannels.Details channel = app.channels().byId(1001).orElseThrow();

    assertThat(channel.slug() + channel.streamTitle()).isEmpty();
    assertThat(channel.category()).isNull();
    assertThat(channel.stream().isLive()).isFalse();
  }

  @Test
  void lookupsTakeAnyNumberOfIdsAndLeaveOutRepeatedAndUnknownOnes() {
    List<User> accounts = accounts(120);
    List<Long> ids = accounts.stream().map(KickFixture::id).toList();
    List<Long> asked = Stream.of(ids, ids, List.of(999_999L)).flatMap(List::stream).toList();

    assertThat(app.users().byIds(asked)).extracting(KickUsers.Profile::userId).isEqualTo(ids);
    assertThat(app.channels().byIds(asked))
        .extracting(KickChannels.Details::broadcasterUserId)
        .isEqualTo(ids);
    assertThat(faults.calls("GET", CHANNELS)).isEqualTo(3);
    assertThat(app.channels().bySlugs(accounts.stream().map(User::login).toList())).hasSize(120);
    assertThat(faults.calls("GET", CHANNELS)).as("slugs go 20 at a time").isEqualTo(3 + 6);
  }

  @Test
  void noIdsMeansNoCallAndNotOnesOwnChannel() {
    KickClient streamer = fixture.asStreamer();

    assertThat(streamer.users().byIds(List.of())).isEmpty();
    assertThat(streamer.channels().bySlugs(List.of())).isEmpty();
    assertThat(streamer.redemptions().byIds(List.of())).isEmpty();
    assertThat(faults.calls("GET", "*")).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUnknownSlugIsAbsentHoweverKickSaysSo(boolean as400) {
    fixture.kick.quirks().unknownSlugIs400 = as400;

    assertThat(app.channels().bySlug("nobody")).isEmpty();
    assertThat(app.channels().bySlugs(List.of("nobody", "streamer")))
        .extracting(KickChannels.Details::slug)
        .containsExactly("streamer");
  }

  @Test
  void kicksOwnTroubleIsNotAnUnknownSlug() {
    faults.next(1, "POST", "/oauth/token", Fault.json(400, "{\"error\":\"Invalid request\"}"));
    faults.next(1, "GET", CHANNELS, KickFixture.error(400, "daily quota exceeded"));

    assertThatThrownBy(() -> app.channels().bySlug("streamer")).hasMessageContaining("no token");
    assertThatThrownBy(() -> app.channels().bySlug("streamer"))
        .hasMessageContaining("daily quota exceeded");
  }

  @Test
  void anotherChannelsDataIsNotTakenForTheOneAskedFor() {
    faults.always(
        "GET",
        CHANNELS,
        Fault.json(200, "{\"data\":[{\"broadcaster_user_id\":7,\"slug\":\"other\"}]}"));

    assertThat(app.channels().bySlug("streamer")).isEmpty();
    assertThat(app.channels().byId(1001)).isEmpty();
  }

  @Test
  void categoriesArePagedAsFarAsTheyAreRead() {
    assertThat(app.categories().all().limit(100)).hasSize(100);
    assertThat(faults.calls("GET", "/public/v2/categories")).isOne();

    assertThat(app.categories().tagged("Puzzle")).hasSize(250).doesNotHaveDuplicates();
    assertThat(faults.calls("GET", "/public/v2/categories")).isEqualTo(1 + 3);
  }

  @Test
  void findsCategoriesByNameAndById() {
    assertThat(app.categories().named("theft auto"))
        .extracting(KickCategory::id)
        .containsExactly(14L);
    assertThat(app.categories().byId(16))
        .contains(new KickCategory(16, "Chess", "", List.of("Strategy")));
    assertThat(app.categories().byId(9)).isEmpty();
  }

  @Test
  void theDeprecatedSearchPagesByNumberAndCountsViewers() {
    fixture.goLive(fixture.streamer);

    assertThat(app.categories().search("zz")).hasSize(250).doesNotHaveDuplicates();
    assertThat(app.categories().audience(15).orElseThrow().viewerCount()).isEqualTo(42);
    assertThat(app.categories().audience(9)).isEmpty();
  }

  @Test
  void streamsAreCountedPagedFilteredAndRanked() {
    List<User> live = accounts(130);
    live.forEach(fixture::goLive);
    List<Long> ids = live.stream().map(KickFixture::id).toList();
    KickLivestreams streams = app.livestreams();

    assertThat(streams.count()).isEqualTo(130);
    assertThat(streams.all()).extracting(each -> each.broadcasterUser().id()).isEqualTo(ids);
    assertThat(streams.ofUsers(ids)).hasSize(130);
    assertThat(streams.ofUsers(List.of(1001L))).isEmpty();
    assertThat(streams.matching(List.of(15L, 16L), List.of("en"))).hasSize(130);
    assertThat(streams.matching(List.of(), List.of("pt-BR"))).isEmpty();
    assertThat(streams.top(2, KickLivestreams.Order.VIEWER_COUNT, List.of(), 15L, "en"))
        .extracting(KickLivestreams.Ranked::slug)
        .containsExactly("user130", "user129");
  }

  @Test
  void aStreamShowsWhatItsOwnerChanged() {
    fixture.goLive(fixture.streamer);
    fixture.asStreamer().channels().update("Ajedrez ♟ en vivo", 16L, List.of("slow"));

    KickLivestreams.Livestream stream = app.livestreams().ofUsers(List.of(1001L)).get(0);

    assertThat(stream)
        .isEqualTo(
            new KickLivestreams.Livestream(
                stream.id(),
                new KickLivestreams.Broadcaster(1001, "streamer", ""),
                new KickLivestreams.Address("streamer"),
                new KickCategory(16, "Chess", "", List.of()),
                "Ajedrez ♟ en vivo",
                "en",
                false,
                fixture.clock.instant(),
                List.of("slow"),
                "",
                42));
  }

  @Test
  void describesItsTokenOnEitherHost() {
    KickTokens.Info info =
        new KickTokens.Info(
            DeveloperApp.CLIENT_ID,
            "app",
            Set.of(),
            fixture.clock.instant().plus(Duration.ofDays(60)));

    assertThat(app.tokens().introspect()).contains(info);
    assertThat(app.tokens().introspectV1()).contains(info);
  }

  private List<User> accounts(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> fixture.kick.account("user" + n)).toList();
  }
}
