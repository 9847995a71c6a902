package dev.kickstand.bot.moderation.chat;

import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.links.AllowedLink;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
          case "caps allow", "caps add", "emotes allow", "emotes add" -> editEmotes(true);
          case "caps disallow", "caps remove", "emotes disallow", "emotes remove" ->
              editEmotes(false);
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

  private String editEmotes(boolean allow) {
    if (!arguments.hasMore()) {
      throw new IllegalArgumentException("name one or more emotes");
    }
    List<String> named = Words.of(arguments.rest().replace(",", " "));
    FilterCommand.store(
        settings,
        filters -> {
          Set<String> emotes = new LinkedHashSet<>(filters.emotes());
          if (allow) {
            emotes.addAll(named);
          } else if (!emotes.removeAll(Set.copyOf(named))) {
            throw new IllegalArgumentException("that is not among the channel's emotes");
          }
          return filters.withEmotes(List.copyOf(emotes));
        });
    return "The caps filter knows the common emotes, and "
        + settings.get(Filters.SETTING).emotes().size()
        + " of this channel's.";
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
