package dev.kickstand.bot.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.files.TextFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final List<String> ENTRIES =
      List.of("!café -cd=30 Grüße, $(touser)! Say \"tea\".", "!rules -ul=moderator -cd=5 Be kind");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Command,Response,User level,Cooldown\n!café,\"Grüße, $(touser)! Say \"\"tea\"\".\",Everyone,30\n!rules,Be kind,Moderator,5\n",
        "sep=;\r\nMy commands;;;\r\n;;;\r\nCooldown (s);Name;Message;Permission\r\n30,0;!café;\"Grüße, $(touser)!\r\nSay \"\"tea\"\".\";\r\n5;!rules;Be kind;mod\r\n;;;",
        "command, level, cooldown, response\n!café, everyone, 30, Grüße, $(touser)! Say \"tea\".\n!rules, 500, 5, Be kind",
        "Commands\nCommand\tMessage\tUserlevel\tCooldown\n!café\tGrüße, $(touser)! Say \"tea\".\tEveryone\t30s\n!rules\tBe kind\tModerator\t5 seconds",
        "!café\tGrüße, $(touser)! Say \"tea\".\teveryone\t30\n!rules\tBe kind\tmoderator",
        "Command\nResponse\nAccess level\nCooldown\n\n!café\nGrüße, $(touser)! Say \"tea\".\nEveryone\n30\n\n!rules\nBe kind\nModerator",
        "| Command | Response | Level | Cooldown |\n|---|---|---|--:|\n| `!café` | Grüße, $(touser)! Say \"tea\". | all | 30 |\n| `!rules` | Be kind | mods | 5 |",
        "[{\"Command\": \"!café\", \"Response\": \"Grüße, $target! Say \\\"tea\\\".\", \"Permission\": \"Everyone\", \"Cooldown\": 30},"
            + "{\"Command\": \"!rules\", \"Response\": \"Be kind\", \"Permission\": \"Moderator\", \"Cooldown\": 5, \"Enabled\": true}]"
      })
  void readsTheSameInEachLayoutAndEncoding(String text) {
    for (byte[] saved :
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(Charset.forName("windows-1252")))) {
      CommandImport file = Transfer.read(TextFile.of(saved), Bot.STOCK);

      assertThat(file.leftOut()).isEmpty();
      assertThat(file.entries()).isEqualTo(ENTRIES);
    }
  }

  @Test
  void aBadRowIsNamedAndTheRestIsTaken() {
    CommandImport file =
        Samples.read(
            "name,response,level,cooldown\n!a,b,king,5\n!c,d,,soon\nShowing 3 of 3\n!e,f,,");

    assertThat(file.entries()).containsExactly("!e -cd=5 f");
    assertThat(file.leftOut())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 2: !a", "king"),
            line -> assertThat(line).contains("line 3: !c", "soon"),
            line -> assertThat(line).contains("line 4", "Showing 3 of 3"));
  }

  @Test
  void aFileThatIsCutShortInAQuotedCellIsRefused() {
    assertThatThrownBy(() -> Samples.read("name,response\n!a,b\n!c,\"d, e"))
        .hasMessageStartingWith("line 3: a double quote");
  }

  @Test
  void streamlabsCarriesCountsAndNamesWhatDiffers() {
    CommandImport file =
        Samples.read(
            """
        [{"Command": "!deaths", "Permission": "Everyone", "Response": "$count deaths", "Cooldown": 0, "UserCooldown": 2, "Cost": 10, "Count": 41, "Usage": "SC", "Enabled": false},
         {"Command": "!secret", "Permission": "Everyone", "Response": "psst", "Usage": "SW"}]
        """);

    assertThat(file.format()).isEqualTo("Streamlabs Chatbot commands");
    assertThat(file.entries())
        .containsExactly("!deaths -cd=0 -ucd=2 -cost=10 -disable $(count) deaths (count 41)");
    assertThat(file.leftOut()).singleElement().asString().contains("line 2: !secret", "whispers");
    assertThat(file.warnings()).hasSize(2);
  }
}
