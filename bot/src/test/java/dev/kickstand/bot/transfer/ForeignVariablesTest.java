package dev.kickstand.bot.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Feature;
import dev.kickstand.handler.Variable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignVariablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      textBlock =
          """
      {user} hugs {touser.name} ⇒ Ann hugs Bob
      Up: {uptime}, {count}, {1} ⇒ Up: offline, 1, @Bob
      $user hugs $target in $mychannel: $msg ⇒ Ann hugs Bob in Streamer: @Bob x
      Rand[4,4] {randnum.5-5} $randnum(6,7) ⇒ 4 5 6
      RandomList[a b,a b] RandomList[it's {user};it's {user}] ⇒ a b it's Ann
      $(sender) $(toname) $(v2) $(count +5) ⇒ Ann Bob x 5
      costs $5, or $US, {not a variable ⇒ costs $5, or $US, {not a variable
      """)
  void areTranslatedOnImport(String response, String said) {
    Bot bot = new Bot();
    CommandImport file = Samples.read("!addcom !t " + response);
    file.applyTo(bot.settings());

    assertThat(file.warnings()).isEmpty();
    assertThat(bot.from("Ann", "!t @Bob x")).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      textBlock =
          """
      fetch[https://example.com/?u=$(sender)] ⇒ $(urlfetch https://example.com/?u=$(sender))
      $readapi(https://example.com/$user) ⇒ $(urlfetch https://example.com/$(user))
      {readapi.https://example.com/{user.name}} ⇒ $(urlfetch https://example.com/$(user))
      $(eval const {user} = {user: 1}; `${user}`) ⇒ $(eval const {user} = {user: 1}; `${user}`)
      """)
  void fetchesAreTranslatedAndScriptsLeftAlone(String response, String stored) {
    assertThat(Samples.read("!addcom !t " + response).entries())
        .containsExactly("!t -cd=5 " + stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
    {user.points} {touser.points} {loyalty.name} ⇒ $(user.points) $(user.points $(touser)) $(pointsname)
    $points $currencyname, #$pointspos ⇒ $(user.points $(touser)) $(pointsname), #$(user.points_rank $(touser))
    for $hours hours, or {user.hours} ⇒ for $(user.time_online $(touser)), or $(user.time_online)
    $(points) in $(watchtime) ⇒ $(user.points) in $(user.time_online)
    ${sender.points} ${user.points_rank ${1}} ⇒ ${sender.points} ${user.points_rank ${1}}
    $randquote ⇒ $(quote)
    """)
  void pointsAndQuotesBecomeOurs(String response, String stored) {
    CommandImport file = Bot.with(new PointsVariables()).read("!addcom !t " + response);

    assertThat(file.entries()).containsExactly("!t -cd=5 " + stored);
    assertThat(file.warnings()).isEmpty();
  }

  /** Declares the names, whichever feature brings them to the stock bot. */
  private static final class PointsVariables implements Feature {
    @Override
    public String name() {
      return "points-variables";
    }

    @Override
    public void register(App app) {
      Stream.of("user.points", "user.points_rank", "user.time_online", "pointsname")
          .forEach(
              name ->
                  app.variable(Variable.of(name, "", use -> "0").withArguments("NAME", any -> {})));
    }
  }

  @Test
  void aCommandTypedInChatKeepsItsBraces() {
    assertThat(new Bot().render("{user} $user Rand[1,6]", "")).isEqualTo("{user} $user Rand[1,6]");
  }

  @Test
  void whatLooksLikeAnUnknownOneGetsAWarning() {
    assertThat(Samples.read("!addcom !t {user.mood} $raffleprize %song%").warnings())
        .singleElement()
        .asString()
        .contains("!t", "unknown variable", "{user.mood} $raffleprize %song%");
  }

  @ParameterizedTest
  @CsvSource({
    "Follow twitch.tv/${user}, 1",
    "${sender} hugs ${user}, 1",
    "Hi ${user}, 0",
    "${sender} hugs ${user ${1}}, 0"
  })
  void userAsATargetIsPointedOutAndKept(String response, int warnings) {
    CommandImport file = Samples.read("!cmd add t " + response);

    assertThat(file.warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.contains("${touser}"));
    assertThat(file.entries()).singleElement().asString().endsWith(response);
  }
}
