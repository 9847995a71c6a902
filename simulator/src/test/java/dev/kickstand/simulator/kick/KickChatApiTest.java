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
import dev.kickstand.platform.Access;
import dev.kickstand.platform.ChatApi;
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

  @RegisterExtension final Rig rig = new Rig();
  private final ChatApi chat = rig.connector.chat(rig);
  private final List<String> announced = new ArrayList<>();

  @Test
  void postsAsTheAppsBotWhoseIdIsUnknown() {
    String id = send("Pong!", null);

    assertThat(rig.kick.chat().lines())
        .containsExactly(
            new ChatLine(Rig.CHANNEL, id, rig.kick.account("KickstandBot"), "Pong!", true, null));
    assertThat(chat.authorId(Rig.CHANNEL)).isEmpty();
  }

  @Test
  void postsAsTheBotAccountIfThereIsOne() {
    User bot = useBotAccount();
    rig.kick.quirks().noAppBot(true);

    String id = send("Pong!", null);

    assertThat(rig.kick.chat().lines())
        .containsExactly(new ChatLine(Rig.CHANNEL, id, bot, "Pong!", true, null));
    assertThat(chat.authorId(Rig.CHANNEL)).contains(bot.id());
  }

  @Test
  void theStreamersChoiceToPostUnderTheirOwnNameComesFirst() {
    useBotAccount();
    chat.asStreamer().send(Rig.CHANNEL, "Pong!", null, announced::add);

    assertThat(rig.kick.chat().lines()).extracting(ChatLine::author).containsExactly(rig.streamer);
    assertThat(chat.asStreamer().authorId(Rig.CHANNEL)).contains("1001");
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
    rig.kick.quirks().chatNotSent(true);

    assertThatThrownBy(() -> send("hi", null))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("is_sent");
    assertThat(announced).hasSize(1);
  }

  @Test
  void tooManySymbolsAreDroppedAndBothTextsAnnounced() {
    rig.kick.quirks().specialCharsLimit(2);

    send("🎉🎉 Welcome, viewer!!!", null);

    assertThat(rig.kick.chat().posted(Rig.CHANNEL)).containsExactly("Welcome viewer");
    assertThat(announced).containsExactly("🎉🎉 Welcome, viewer!!!", "Welcome viewer");
  }

  @ParameterizedTest
  @CsvSource({"Welcome!!!, 2", "!!!, 1", "plain, 1"})
  void simplifiesAtMostOnce(String text, int tries) {
    rig.kick.faults().always("POST", CHAT, Rig.error(400, "MAX_SPECIAL_CHARS_ERROR"));

    assertThatThrownBy(() -> send(text, null))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("MAX_SPECIAL_CHARS_ERROR");
    assertThat(rig.kick.faults().calls("POST", CHAT)).isEqualTo(tries);
  }

  @Test
  void aReplyToADeletedLineGoesOutAlone() {
    rig.kick.trigger(rig.event("chat", "viewer", "spam"));
    String parent = rig.kick.chat().lines().get(0).messageId();
    rig.kick.chat().delete(parent);

    send("No spam please", parent);

    assertThat(rig.kick.chat().lines())
        .last()
        .extracting(ChatLine::text, ChatLine::replyTo)
        .containsExactly("No spam please", null);
  }

  @ParameterizedTest
  @CsvSource({"400, Channel not found, Refused", "404, '', Refused", "500, '', OutcomeUnknown"})
  void eachWayInWhichTheAppsBotFailsNamesTheMend(int status, String reason, String kind) {
    rig.kick.faults().always("POST", CHAT, Rig.error(status, reason));

    Throwable failure = catchThrowable(() -> send("hi", null));

    assertThat(failure)
        .hasMessageContainingAll("answered " + status, "developer settings", "KICK_BOT_ACCOUNT");
    assertThat(failure.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(rig.kick.faults().calls("POST", CHAT)).isOne();
  }

  @Test
  void aReplyThatIsRefusedWithoutACauseGoesOutAlone() {
    rig.kick.faults().next(1, "POST", CHAT, Fault.error(400, "Invalid request"));

    send("No spam please", "a-deleted-line");

    assertThat(rig.kick.chat().lines())
        .extracting(ChatLine::text, ChatLine::replyTo)
        .containsExactly(tuple("No spam please", null));
  }

  private String send(String text, String replyTo) {
    return chat.send(
        Rig.CHANNEL,
        text,
        replyTo == null ? null : new ChatApi.Parent(replyTo, ""),
        announced::add);
  }

  private User useBotAccount() {
    User bot = rig.kick.account("chatbot");
    rig.bot =
        Optional.of(
            new Access.BotAccount(
                bot, TokenSource.of(rig.kick.grants().accessToken(bot, "chat:write"))));
    return bot;
  }
}
