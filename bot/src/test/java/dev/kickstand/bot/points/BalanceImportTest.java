package dev.kickstand.bot.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.Bot;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Balances;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceImportTest {
  private final Bot bot = new Bot();
  private final Balances balances = bot.channel.asChannel().balances(Points.LEDGER);

  private String upload(byte[] file) {
    return bot.channel.page(PointsSettings.SETTING).upload("Import", file);
  }

  private String upload(String file) {
    return upload(file.getBytes(UTF_8));
  }

  private Map<String, Long> of(String name) {
    return balances.of(bot.events().user(name)).amounts();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "username,points,minutes\nAnn,1200,90\nbig_bob,7,0\n",
        "Ann,1200,90\n@Big-Bob,7",
        "Ann,１２００,９０\nbig_bob,７",
        "\uFEFFRank;Name;Hours;Points\r\n1;ann;1,5;1.200\r\n2;BIG_BOB;0;7,00\r\n;;;\r\n",
        "sep=,\n\"User Name\", \"Current Points\",Minutes watched\n\"Ann\",\"1,200\",90.0\n\nbig_bob , 7 ,\n",
        "Viewer\tBalance\tHours\nAnn\t1\u00a0200\t1.5\nbig_bob\t7\t0"
      })
  void filesAsPeopleSaveThemReadAlike(String file) {
    assertThat(upload(file)).isEqualTo("Imported the balances of 2 viewers.");
    assertThat(upload(("\uFEFF" + file).getBytes(StandardCharsets.UTF_16LE)))
        .isEqualTo("Imported the balances of 2 viewers.");

    assertThat(of("Ann")).isEqualTo(Map.of("points", 1200L, "minutes", 90L));
    assertThat(of("Big_Bob")).isEqualTo(Map.of("points", 7L, "minutes", 0L));
  }

  @Test
  void itReplacesThoseInTheFileOnceAndLeavesTheOthers() {
    bot.mod("!points on");
    bot.hear(bot.events().tip("Ann", 5, ""));
    bot.hear(bot.events().tip("Cy", 6, ""));
    upload("Ann,100\nBob,200");
    bot.hear(bot.events().tip("Bob", 1, ""));
    assertThat(of("Bob")).containsEntry("points", 201L);

    upload("Ann,100\nBob,200");

    assertThat(balances.all())
        .extracting(each -> each.name() + " " + each.amount("points"))
        .containsExactlyInAnyOrder("Ann 100", "Bob 200", "Cy 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1234.25", "1,234.25", "1.234,25", "1 234,25", "1'234.25"})
  void manyHoursReadInEachCountrysForm(String hours) {
    upload("name;hours\nAnn;" + hours);

    assertThat(of("Ann")).containsEntry("minutes", 74_055L);
  }

  @Test
  void aSpreadsheetsTotalIsNoViewer() {
    assertThat(upload("Ann,5\nBob,7\nTotal,12"))
        .contains("2 viewers", "line 3 (it is the sum of the others)");
    assertThat(upload("Ann,5\nBob,7\nTotal,3")).contains("3 viewers");
  }

  @Test
  void aBadRowIsNamedAndTheRestTaken() {
    assertThat(upload("name,points\nAnn,5\nBob,-1\nann,9\n<b>,1\nCy,1E+12\n"))
        .isEqualTo(
            "Imported the balances of 1 viewer. Left out line 3 (“-1” is not a whole number from 0 to 1,000,000,000,000), line 4 (ann is there twice), line 5 (“<b>” is not a name) and 1 more.");
    assertThat(of("Ann")).containsEntry("points", 5L);
  }

  @Test
  void aFileThatIsOfNoUseChangesNothing() {
    String tooLong =
        IntStream.rangeClosed(0, BalanceTable.MAX_ROWS)
            .mapToObj(i -> "v" + i + ",1\n")
            .collect(joining());
    Map.of(
            "",
            "has no balances",
            "name,points\n",
            "has no balances",
            "points,hours\n7,1",
            "no column of names",
            "!discord Join us",
            "See line 1",
            "Ann,1\n\"Bob,2",
            "line 2: a double quote",
            tooLong,
            "more than 200,000 rows")
        .forEach(
            (file, cause) ->
                assertThatThrownBy(() -> upload(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("Nothing was imported")
                    .hasMessageContaining(cause));
    assertThat(balances.all()).isEmpty();
  }
}
