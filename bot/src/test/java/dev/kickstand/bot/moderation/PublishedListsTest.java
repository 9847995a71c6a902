package dev.kickstand.bot.moderation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.testkit.TestChannel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on published word lists, which are kept outside the repository. */
class PublishedListsTest {
  @ParameterizedTest
  @CsvSource({
    "relay-banned_words.txt, windows-1252, jeg kan høre deg; the class assumed Scunthorpe was a classic cocktail",
    "ldnoobw-tr.txt, windows-1254, çok sık yayın açıyorsun ama şık olmuş tamam götürmek got",
    "ldnoobw-ru.txt, windows-1251, вот документ и команда: не надо оскорблять; goal",
    "ldnoobw-ja.txt, windows-31j, 今日はクロと一緒にゲームをします smile"
  })
  void catchesEveryEntryAndSparesOrdinaryTalk(String name, String codePage, String innocent)
      throws IOException {
    Path file = Path.of(System.getProperty("kickstand.home"), "..", "shared", "samples", name);
    assumeTrue(Files.exists(file), "the published lists are not beside this checkout");
    String text = Files.readString(file);
    TestChannel chat = Chats.with();

    WordImport.of(TextFile.of(text.getBytes(Charset.forName(codePage)))).addTo(chat.settings());

    assertThat(chat.settings().get(WordList.SETTING).entries()).isEqualTo(text.lines().toList());
    for (String entry : text.lines().toList()) {
      String spaced = entry.chars().mapToObj(Character::toString).collect(joining("\u200B"));
      for (String form :
          List.of(
              entry,
              entry.toUpperCase(Locale.ROOT),
              spaced,
              Normalizer.normalize(entry, Normalizer.Form.NFD))) {
        assertThat(Chats.censored(chat, "oh " + form + "!")).as(form).isEqualTo("oh #!");
      }
    }
    assertThat(Chats.censored(chat, innocent)).isEqualTo(innocent);
  }
}
