package dev.kickstand.bot.command.edit;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.Keywords;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** One change to one custom command, typed in chat or pasted into a file. */
public record CommandEdit(
    CommandEdit.Kind kind, String name, Options options, CommandSettings settings) {
  /** What the edit does to the command. */
  public enum Kind {
    ADD,
    CHANGE,
    DELETE
  }

  /**
   * Reads words such as {@code add !rules -cd=30 Be kind}.
   *
   * @throws BadInputException if they are no edit
   */
  public static CommandEdit parse(Dialect dialect, List<String> typed, CommandSettings settings) {
    Deque<String> words = new ArrayDeque<>(typed);
    String first = next(words, "Say what to do: add, edit or delete.");
    Verb verb = Verb.named(first).orElseThrow(() -> noEdit(first));
    if (verb == Verb.ALIAS) {
      return alias(dialect, words, settings);
    }
    if (verb == Verb.KEYWORD) {
      return keyword(dialect, words, settings);
    }
    Kind kind = kindOf(verb).orElseThrow(() -> noEdit(first));
    Options options = new Options(settings);
    options.takeLeading(words);
    String name = dialect.stored(next(words, "Name the command, such as !rules."), settings);
    options.takeLeading(words);
    options.takeTrailing(words);
    if (verb == Verb.ENABLE || verb == Verb.DISABLE) {
      options.add(draft -> draft.disabled = verb == Verb.DISABLE);
    } else if (!words.isEmpty() && verb == Verb.OPTIONS) {
      throw new BadInputException(
          "There is no option " + Words.shortened(words.getFirst(), 40) + ".");
    } else if (!words.isEmpty()) {
      options.add(draft -> draft.response = String.join(" ", words));
    }
    if (kind != Kind.DELETE && options.isEmpty()) {
      throw new BadInputException("Give the text for " + settings.typed(name) + " after its name.");
    }
    return new CommandEdit(kind, name, options, settings);
  }

  /** The value to give the command's counter, if the edit names one. */
  public OptionalLong count() {
    return options.count();
  }

  /**
   * Makes the change, or else throws {@link BadInputException} and changes nothing.
   *
   * @return the command as it now stands, or as it stood before it was deleted
   */
  public CustomCommand applyTo(CommandListBuilder commandList) {
    Optional<CustomCommand> existing = commandList.find(name);
    String shown = settings.typed(name);
    if (kind == Kind.ADD) {
      CustomCommand added = changed(new Draft(name));
      // The same command again is a retry, or two moderators with one idea.
      if (existing.isPresent() && !existing.get().equals(added)) {
        throw new BadInputException("There is a command " + shown + " already. Edit it instead.");
      }
      commandList.put(added);
      return added;
    }
    CustomCommand old =
        existing.orElseThrow(
            () -> new BadInputException("There is no custom command " + shown + "."));
    if (kind == Kind.DELETE) {
      if (!Words.fold(old.name()).equals(Words.fold(name))) {
        throw new BadInputException(
            "That is an alias of %s. Remove the alias, or delete the command by its name."
                .formatted(settings.typed(old.name())));
      }
      commandList.remove(old);
      return old;
    }
    CustomCommand edited = changed(new Draft(old));
    commandList.put(edited);
    return edited;
  }

  private CustomCommand changed(Draft draft) {
    options.applyTo(draft);
    return draft.build();
  }

  private static CommandEdit alias(Dialect dialect, Deque<String> words, CommandSettings settings) {
    String usage = "After 'alias', give add or remove, the command, and its aliases.";
    Kind kind = Verb.named(next(words, usage)).flatMap(CommandEdit::kindOf).orElse(Kind.CHANGE);
    String name = dialect.stored(next(words, usage), settings);
    List<String> aliases = words.stream().map(word -> dialect.stored(word, settings)).toList();
    Options options = new Options(settings);
    if (kind == Kind.CHANGE || aliases.isEmpty()) {
      throw new BadInputException(usage);
    } else if (kind == Kind.ADD) {
      options.add(draft -> draft.addAliases(aliases));
    } else {
      Set<String> unwanted = aliases.stream().map(Words::fold).collect(toSet());
      options.add(draft -> draft.aliases.removeIf(alias -> unwanted.contains(Words.fold(alias))));
    }
    return new CommandEdit(Kind.CHANGE, name, options, settings);
  }

  private static CommandEdit keyword(
      Dialect dialect, Deque<String> words, CommandSettings settings) {
    String usage = "After 'keyword', give add or remove, the command, and one phrase.";
    Kind kind = Verb.named(next(words, usage)).flatMap(CommandEdit::kindOf).orElse(Kind.CHANGE);
    String name = dialect.stored(next(words, usage), settings);
    String phrase = String.join(" ", words).replaceFirst("^[\"“](.+)[\"”]$", "$1");
    Options options = new Options(settings);
    if (kind == Kind.CHANGE || phrase.isEmpty()) {
      throw new BadInputException(usage);
    } else if (kind == Kind.ADD) {
      options.add(draft -> draft.addKeyword(phrase));
    } else {
      String unwanted = Keywords.identity(phrase);
      options.add(
          draft -> {
            if (!draft.keywords.removeIf(keyword -> Keywords.identity(keyword).equals(unwanted))) {
              throw new BadInputException(
                  "The command "
                      + settings.typed(draft.name)
                      + " has no keyword '"
                      + Words.shortened(phrase, 40)
                      + "'.");
            }
          });
    }
    return new CommandEdit(Kind.CHANGE, name, options, settings);
  }

  private static Optional<Kind> kindOf(Verb verb) {
    return switch (verb) {
      case ADD -> Optional.of(Kind.ADD);
      case EDIT, OPTIONS, ENABLE, DISABLE -> Optional.of(Kind.CHANGE);
      case DELETE -> Optional.of(Kind.DELETE);
      case ALIAS, KEYWORD, SHOW, PREFIX -> Optional.empty();
    };
  }

  private static BadInputException noEdit(String typed) {
    return new BadInputException(
        "Say add, edit or delete, not '" + Words.shortened(typed, 40) + "'.");
  }

  private static String next(Deque<String> words, String ifMissing) {
    if (words.isEmpty()) {
      throw new BadInputException(ifMissing);
    }
    return words.removeFirst();
  }
}
