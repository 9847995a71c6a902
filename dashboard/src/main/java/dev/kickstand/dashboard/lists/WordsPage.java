package dev.kickstand.dashboard.lists;

import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Slice;
import dev.kickstand.http.WebResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The banned words, or the allowed ones. Adding and removing commute, so tabs cannot conflict. */
public record WordsPage(
    Side side, Slice<String> entries, Input added, boolean filterOn, List<String> warnings) {
  private static final int PAGE = 200;

  /** One of the two lists. */
  public enum Side {
    BANNED(
        "words",
        "Ban words",
        "One on each line. * is any run of letters, and ~/pattern/i is a regex. Disguises such as sp4m are caught by themselves."),
    ALLOWED(
        "words/allowed",
        "Allow words",
        "One on each line: an innocent word, inside which no banned entry counts.");

    private final String path;
    private final String label;
    private final String hint;

    Side(String path, String label, String hint) {
      this.path = path;
      this.label = label;
      this.hint = hint;
    }

    public String path() {
      return path;
    }

    List<String> in(WordList list) {
      return this == BANNED ? list.entries() : list.allowed();
    }

    WordList without(WordList list, String entry) {
      List<String> left = in(list).stream().filter(each -> !each.equals(entry)).toList();
      return this == BANNED
          ? new WordList(left, list.allowed())
          : new WordList(list.entries(), left);
    }
  }

  public static void addTo(Routes routes) {
    for (Side side : Side.values()) {
      routes.get(side.path, desk -> show(desk, side, 200, "", ""));
      routes.post(
          side.path,
          desk -> desk.posted().text("_remove").isEmpty() ? add(desk, side) : remove(desk, side));
    }
  }

  private static WebResponse show(Desk desk, Side side, int status, String typed, String error) {
    List<String> newestFirst = new ArrayList<>(side.in(desk.settings().get(WordList.SETTING)));
    Collections.reverse(newestFirst);
    return desk.show(
        status,
        "words.jte",
        new WordsPage(
            side,
            Slice.of(newestFirst, PAGE, desk.caller(), entry -> entry),
            Input.of(Field.of(Kind.LINES, "words", side.label).hint(side.hint), typed, error),
            desk.settings().get(Filters.SETTING).of(Rule.WORDS).enabled(),
            desk.settings().get(WordList.SETTING).warnings()));
  }

  private static WebResponse add(Desk desk, Side side) {
    String typed = desk.posted().text("words");
    List<String> words = typed.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (words.isEmpty()) {
      return show(desk, side, 422, typed, "Type at least one word.");
    }
    AtomicInteger before = new AtomicInteger();
    try {
      WordList after =
          desk.settings()
              .update(
                  WordList.SETTING,
                  old -> {
                    before.set(side.in(old).size());
                    return side == Side.BANNED ? old.banning(words) : old.allowing(words);
                  });
      int added = side.in(after).size() - before.get();
      return desk.done(
          side.path,
          added == 0 ? "The list had that already." : "Added " + Prose.count(added, "entry") + ".");
    } catch (IllegalArgumentException unusable) {
      return show(
          desk,
          side,
          422,
          typed,
          culprit(words) + Prose.sentence(String.valueOf(unusable.getMessage())));
    }
  }

  /** Empty if no one entry is at fault, as when the list is full. */
  private static String culprit(List<String> words) {
    WordList typed = new WordList(words, List.of());
    Stream<String> unusable =
        typed.problems().keySet().stream()
            .map(path -> words.get(Integer.parseInt(path.replaceAll("\\D", ""))));
    return Stream.concat(unusable, typed.skipped().stream())
        .min(Comparator.comparing(words::indexOf))
        .map(word -> "“" + Words.shortened(word, 40) + "” cannot be used. ")
        .orElse("");
  }

  private static WebResponse remove(Desk desk, Side side) {
    String entry = desk.posted().text("_remove");
    desk.settings().update(WordList.SETTING, old -> side.without(old, entry));
    return desk.done(
        Prose.withQuery(side.path, Slice.placeOf(desk.caller())), "Removed “" + entry + "”.");
  }
}
