package dev.kickstand.bot.moderation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BannedWordsTest {
  private static String censored(String entries, String text) {
    return Chats.censored(Chats.banning(entries.split(" & ", -1)), text);
  }

  @ParameterizedTest
  @CsvSource({
    "spam, 'no spam, please', 'no #, please'",
    "spam, spammer antispam spam2, spammer antispam spam2",
    "spam, _spam_ (spam) spam™ 😀spam😀, _#_ (#) #™ 😀#😀",
    "кот, мой КОТ который, мой # который",
    "γάτος, ΓΑΤΟΣ γατοσκυλο, # γατοσκυλο",
    "حمار, يا حِمَـار حمارك, يا # حمارك",
    "חתול, חָתוּל חתולים, # חתולים",
    "कम, कम कमी कमल, # कमी कमल",
    "바보, 너 바보 바보들 바본, 너 # 바보들 바본",
    "straße, STRASSE, #",
    "ışık, IŞIK İŞİK isik, # # #"
  })
  void matchesWholeWordsInAnyScript(String entry, String text, String expected) {
    assertThat(censored(entry, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "迷惑, これは迷惑です, これは#です",
    "垃圾, 这是垃圾邮件, 这是#邮件",
    "ขยะ, นี่คือขยะนะ, นี่คือ#นะ",
    "バカ, ﾊﾞｶだ ハカ パカ, #だ ハカ パカ",
    "アホ, アボカド, アボカド",
    "spam, これはspamです, これは#です",
    "迷惑 メール, 迷惑メールだ, #だ"
  })
  void matchesInsideTextWithoutSpaces(String entry, String text, String expected) {
    assertThat(censored(entry, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SpAm",
        "sp\u200Bam",
        "s\u00ADp\u2060a\u200Dm",
        "sp\u034Fam",
        "sp\uDB40\uDC00am",
        "sp\u3164am",
        "sp\u202Eam",
        "spаm",
        "ѕрам",
        "ЅРАМ",
        "sραm",
        "ｓｐａｍ",
        "spa\u0301m",
        "śpäm",
        "s\u0336p\u0336a\u0336m\u0336",
        "s\u0E49pam",
        "𝐬𝐩𝐚𝐦",
        "ⓢⓟⓐⓜ",
        "🆂🅿️🅰️🅼",
        "ꜱᴘᴀᴍ",
        "ˢᵖᵃᵐ",
        "sp4m",
        "$p@m",
        "5PAM"
      })
  void seesThroughDisguises(String disguise) {
    assertThat(censored("spam", "a " + disguise + " b")).isEqualTo("a # b");
  }

  @ParameterizedTest
  @CsvSource({
    "$pam, buy $pam, buy #",
    "$pam, buy$pam $pamela pam, buy# $pamela pam",
    "c++, c++17 abc++, #17 abc++",
    "🍆, a🍆b 🍇, a#b 🍇",
    "f***, f*** fun, # fun",
    "buy now, BUY \u00A0 now buy-now buy nowhere, # # buy nowhere",
    "I’ll win, i'll win, #"
  })
  void takesSymbolsAndPhrases(String entry, String text, String expected) {
    assertThat(censored(entry, text.replace("'", "´"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "spam*, 'spam spammer, antispam', '# #, antispam'",
    "*spam, antispam spammer, # spammer",
    "*spam*, (antispammer) spa m, (#) spa m",
    "sp*m, spm sp**m spectrum sp am, # # # sp am",
    "buy * now, buy it now; buy it all now, #; buy it all now",
    "*바보*, 왕바보야 바본, # 바본"
  })
  void wildcardsStayWithinAWord(String entry, String text, String expected) {
    assertThat(censored(entry, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "~/sp[ae]+m/, speam SP\u200BАM spm, # # spm",
    "'~/[A-Z]{4}/', loud LOUD, loud #",
    "/кот[ыа]/i, КОТЫ, #",
    "~/\\u0041b/, Ab, #",
    "~/bot/, вот bot, вот #",
    "/b/, b /b/, b #"
  })
  void runsRegexes(String entry, String text, String expected) {
    assertThat(censored(entry, text)).isEqualTo(expected);
  }

  @Test
  void patternsThatWouldBacktrackForEverComeToAnEnd() {
    String text = "a".repeat(500);

    assertThat(censored("~/(a+)+b/ & " + "*a".repeat(40) + "*b", text)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "bot, вот",
    "to, το",
    "hore & kødd, høre",
    "sik & ışık & taş, sık şık",
    "göt, got",
    "ass, 455 a55 cl@ss a$$et",
    "am, 4m",
    "paki, pak!"
  })
  void sparesHonestWordsThatFoldAlike(String entries, String text) {
    assertThat(censored(entries, text)).isEqualTo(text);
  }

  @Test
  void anAllowedWordSparesOnlyItself() {
    TestChannel chat = Chats.banning("グロ", "coño", "spam*");
    chat.settings()
        .update(
            WordList.SETTING, list -> list.allowing("グローバル").allowing("cono").allowing("spamalot"));

    assertThat(Chats.censored(chat, "グローバル グロい Cono coño Spamalot spammer"))
        .isEqualTo("グローバル #い Cono # Spamalot #");
  }

  @Test
  void overlappingHitsAreOneSpan() {
    assertThat(censored("buy spam & spam now & spam", "😀 buy spam now!")).isEqualTo("😀 #!");
  }

  @Test
  void aBadStoredEntryLeavesTheOthersWorking() {
    TestChannel chat = Chats.with();
    WordList list = new WordList(List.of("spam", "~/(/"), List.of());
    chat.set(WordList.SETTING, list);

    assertThat(Chats.censored(chat, "spam")).isEqualTo("#");
    assertThat(list.problems().get("entries[1]")).startsWith("the regex is not valid");
  }

  @ParameterizedTest
  @CsvSource({"who won TI7, who won TI7", "t1t, #", "7it, #", "ti7s, #", "shi7, #"})
  void aDigitAtTheEndOfAShortWordIsANumber(String text, String censored) {
    assertThat(Chats.censored(Chats.banning("tit", "tits", "shit"), text)).isEqualTo(censored);
  }
}
