package dev.kickstand.bot.moderation;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.testkit.TestChannel;
import dev.kickstand.testkit.TestEvents;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A made-up but lifelike channel for the benchmark. The lines are the same for any list size. */
final class Workload {
  private static final int LINES = 8192;
  private static final List<String> ENGLISH =
      split(
          "the you that was so good what is this game chat did he just really miss again no way"
              + " first time here love stream when are we playing ranked boss fight looks hard nice"
              + " shot clip it how long have been live today my internet keeps dropping don't think"
              + " that's right try other build next round everyone hello from brazil 2 100 1v1 lol");
  private static final List<List<String>> OTHER_LANGUAGES =
      List.of(
          split("привет всем как дела это было очень круто когда следующий стрим какая игра"),
          split("merhaba yayın çok güzel olmuş bugün hangi oyunu oynuyoruz görüşürüz teşekkürler"),
          split("qué buena jugada mañana también hay directo olá você está jogando muito ótimo"),
          split("こんにちは 今日の配信も楽しみ ナイス すごいですね このゲーム難しい お疲れさまでした"));
  private static final List<String> REACTIONS =
      split("gg W LOL ??? :) o7 😂😂 🔥 !uptime !dice xD F +1");
  private static final List<String> REGEXES =
      List.of(
          "~/(buy|cheap) +(viewers|followers)/i",
          "~/\\d{3}[- ]\\d{3}[- ]\\d{4}/",
          "~/free .{0,12}nitro/i");

  private final Random random = new Random(4);

  private Workload() {}

  /** Turns every filter on, stores a word list, and returns the lines to judge. */
  static List<ChatMessage> prepare(TestChannel chat, int words, int regexes) {
    Workload workload = new Workload();
    List<ChatMessage> lines =
        Stream.generate(() -> workload.line(chat.events())).limit(LINES).toList();
    Set<String> entries = new LinkedHashSet<>(REGEXES.subList(0, regexes));
    entries.add("spam");
    while (entries.size() < words) {
      entries.add(workload.entry());
    }
    chat.set(WordList.SETTING, WordList.SETTING.defaults().banning(List.copyOf(entries)));
    Filters filters =
        Filters.SETTING.defaults().withAllowedLinks(List.of("kick.com", "youtube.com"));
    for (Rule rule : Rule.values()) {
      filters = filters.with(rule, settings -> settings.withEnabled(true));
    }
    chat.set(Filters.SETTING, filters);
    return lines;
  }

  private ChatMessage line(TestEvents events) {
    int percentile = random.nextInt(100);
    if (percentile < 15) {
      return events
          .line(sentence(ENGLISH, 0, 6) + " ")
          .emote("KEKW")
          .text(" ")
          .emote("PogU")
          .build();
    }
    String text;
    if (percentile < 30) {
      text = pick(REACTIONS);
    } else if (percentile < 70) {
      text = sentence(ENGLISH, 3, 16) + pick(List.of("", "", "?", "!", "...", " 😂"));
    } else if (percentile < 76) {
      text = "@Some_Viewer42 " + sentence(ENGLISH, 3, 12) + ". " + sentence(ENGLISH, 2, 6);
    } else if (percentile < 90) {
      text = sentence(pick(OTHER_LANGUAGES), 2, 10);
    } else if (percentile < 93) {
      text = sentence(ENGLISH, 40, 90);
    } else if (percentile < 95) {
      text = sentence(ENGLISH, 1, 6) + " https://www.youtube.com/watch?v=Ab3dEf6hIj9";
    } else {
      text = offence();
    }
    return events.line(text).build();
  }

  private String offence() {
    String prose = sentence(ENGLISH, 4, 10);
    return pick(
        List.of(
            prose + " ѕр\u200Bám",
            prose + " viewers.example.com",
            prose + ", add me on discord",
            "cheap viewers on growfast .live",
            prose.toUpperCase(Locale.ROOT),
            "ha".repeat(30),
            "⣿⣷⣄⡀".repeat(20),
            "🔥".repeat(25)));
  }

  /** Entries begin like the words of the chat, so that the matcher has to look past their start. */
  private String entry() {
    int percentile = random.nextInt(100);
    String word = pick(percentile < 15 ? pick(OTHER_LANGUAGES) : ENGLISH) + suffix();
    if (percentile < 70) {
      return word;
    }
    if (percentile < 94) {
      return pick(ENGLISH) + " " + word;
    }
    return pick(List.of(word + "*", "*" + word + "*", word + "*" + suffix()));
  }

  private String suffix() {
    return random
        .ints(random.nextInt(3, 6), 'a', 'z' + 1)
        .mapToObj(Character::toString)
        .collect(joining());
  }

  private String sentence(List<String> vocabulary, int fewest, int most) {
    return Stream.generate(() -> pick(vocabulary))
        .limit(random.nextInt(fewest, most + 1))
        .collect(joining(" "));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> split(String words) {
    return List.of(words.split(" ", -1));
  }
}
