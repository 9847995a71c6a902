package dev.kickstand.bot.moderation.chat;

import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.links.AllowedLink;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.handler.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The parts of {@code !filters} that add to a list or take from it. */
record ListEdits(Settings settings, Arguments arguments) {
  /** Absent if the rule has no such verb. */
  Optional<String> run(Rule rule, String verb) {
    return Optional.ofNullable(
        switch (rule.key() + " " + (verb.equals("whitelist") ? arguments.next() : verb)) {
          case "words add" ->
              editWords(
                  (list, entry) -> list.banning(List.of(entry)),
                  "Added.",
                  "That is banned already.");
          case "words remove", "words delete" ->
              editWords(WordList::notBanning, "Removed.", "That is not on the list.");
          case "words allow" ->
              editWords(
                  (list, word) -> list.allowing(word), "Allowed.", "That is allowed already.");
          case "words disallow" ->
              editWords(WordList::notAllowing, "Removed.", "That is not among the allowed words.");
          case "links allow", "links add" -> editLinks(true);
          case "links disallow", "links remove", "links delete" -> editLinks(false);
          default -> null;
        });
  }

  private String editWords(
      BiFunction<WordList, String, WordList> edit, String done, String needless) {
    if (!arguments.hasMore()) {
      throw new IllegalArgumentException("name the word or phrase");
    }
    WordList before = settings.get(WordList.SETTING);
    WordList after = settings.update(WordList.SETTING, list -> edit.apply(list, arguments.rest()));
    return (after.equals(before) ? needless : done) + " " + Summaries.of(Rule.WORDS, settings);
  }

  private String editLinks(boolean allow) {
    AllowedLink link =
        AllowedLink.parse(arguments.rest())
            .orElseThrow(
                () -> new IllegalArgumentException("name one host, with a path if you like"));
    FilterCommand.store(
        settings,
        filters -> {
          List<String> links = new ArrayList<>(filters.allowedLinks());
          boolean wasListed =
              links.removeIf(text -> AllowedLink.parse(text).equals(Optional.of(link)));
          if (allow) {
            links.add(link.text());
          } else if (!wasListed) {
            throw new IllegalArgumentException("that is not among the allowed links");
          }
          return filters.withAllowedLinks(links);
        });
    return Summaries.of(Rule.LINKS, settings);
  }
}
