package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.event.User;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.StackIdentity;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator.ChatLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KickChatApiTest {
  private static final String CHAT = "/public/v1/chat";

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final ChatApi chat = fixture.connector.chat(fixture.context());
  private final List<String> announced = new ArrayList<>();

  @Test
  void postsAsTheAppsBotWhoseIdIsUnknown() {
    String id = send("Pong!", null);

    assertThat(fixture.kick.chat().lines())
        .containsExactly(
            new ChatLine(
                KickFixture.CHANNEL,
                id,
                fixture.kick.account("KickstandBot"),
                "Pong!",
                true,
                null));
    assertThat(chat.authorId(KickFixture.CHANNEL)).isEmpty();
  }

  @Test
  void postsAsTheBotAccountIfThereIsOne() {
    User bot = useBotAccount();
    fixture.kick.quirks().noAppBot = true;

    String id = send("Pong!", null);

    assertThat(fixture.kick.chat().lines())
        .containsExactly(new ChatLine(KickFixture.CHANNEL, id, bot, "Pong!", true, null));
    assertThat(chat.authorId(KickFixture.CHANNEL)).contains(bot.id());
  }

  @Test
  void theStreamersChoiceToPostUnderTheirOwnNameComesFirst() {
    useBotAccount();
    chat.asStreamer().send(KickFixture.CHANNEL, "Pong!", null, announced::add);

    assertThat(fixture.kick.chat().lines())
        .extracting(ChatLine::author)
        .containsExactly(fixture.streamer);
    assertThat(chat.asStreamer().authorId(KickFixture.CHANNEL)).contains("1001");
  }

  @Test
  void aTwitchChannelIsNeverTakenForTheKickOneWithItsNumber() {
    useBotAccount();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> chat.send(ChannelId.parse("twitch:1001"), "hi", null, announced::add))
        .withMessage("twitch:1001 is not a Kick channel");
  }

  @Test
  void aMessageThatWasNotSentIsARefusal() {
    fixture.kick.quirks().chatNotSent = true;

    assertThatThrownBy(() -> send("hi", null))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("is_sent");
    assertThat(announced).hasSize(1);
  }

  @Test
  void tooManySymbolsAreDroppedAndBothTextsAnnounced() {
    fixture.kick.quirks().specialCharsLimit = 2;

    send("🎉🎉 Welcome, viewer!!!", null);

    assertThat(fixture.kick.chat().posted(KickFixture.CHANNEL)).containsExactly("Welcome viewer");
    assertThat(announced).containsExactly("🎉🎉 Welcome, viewer!!!", "Welcome viewer");
  }

  @ParameterizedTest
  @CsvSource({"Welcome!!!, 2", "!!!, 1", "plain, 1"})
  void simplifiesAtMostOnce(String text, int tries) {
    fixture.kick.faults().always("POST", CHAT, KickFixture.error(400, "MAX_SPECIAL_CHARS_ERROR"));

    assertThatThrownBy(() -> send(text, null))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("MAX_SPECIAL_CHARS_ERROR");
    assertThat(fixture.kick.faults().calls("POST", CHAT)).isEqualTo(tries);
  }

  @Test
  void aReplyToADeletedLineGoesOutAlone() {
    fixture.kick.trigger(fixture.event("chat", "viewer", "spam"));
    String parent = fixture.kick.chat().lines().get(0).messageId();
    fixture.kick.chat().delete(parent);

    send("No spam please", parent);

    assertThat(fixture.kick.chat().lines())
        .last()
        .extracting(ChatLine::text, ChatLine::replyTo)
        .containsExactly("No spam please", null);
  }

  @ParameterizedTest
  @CsvSource({"400, Channel not found, Refused", "404, '', Refused", "500, '', OutcomeUnknown"})
  void eachWayInWhichTheAppsBotFailsNamesTheFix(int status, String reason, String kind) {
    fixture.kick.faults().always("POST", CHAT, KickFixture.error(status, reason));

    Throwable failure = catchThrowable(() -> send("hi", null));

    assertThat(failure)
        .hasMessageContainingAll("answered " + status, "developer settings", "KICK_BOT_ACCOUNT");
    assertThat(failure.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(fixture.kick.faults().calls("POST", CHAT)).isOne();
  }

  @Test
  void aReplyThatIsRefusedWithoutACauseGoesOutAlone() {
    fixture.kick.faults().next(1, "POST", CHAT, Fault.error(400, "Invalid request"));

    send("No spam please", "a-deleted-line");

    assertThat(fixture.kick.chat().lines())
        .extracting(ChatLine::text, ChatLine::replyTo)
        .containsExactly(tuple("No spam please", null));
  }

  private String send(String text, String replyTo) {
    return chat.send(
        KickFixture.CHANNEL,
        text,
        replyTo == null ? null : new ChatApi.Parent(replyTo, ""),
        announced::add);
  }

  private User useBotAccount() {
    User bot = fixture.kick.account("chatbot");
    fixture.bot =
        Optional.of(
            new StackIdentity.BotAccount(
                bot, TokenSource.of(fixture.kick.grants().accessToken(bot, "chat:write"))));
    return bot;
  }
}
