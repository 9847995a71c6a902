package dev.kickstand.bot.command;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import java.util.List;

/** Reads a chat line as a command's name and arguments. */
final class Invocation {
  private Invocation() {}

  /** The word that may name a command, or nothing. This runs on every line, so it reads little. */
  static String trigger(ChatMessage line) {
    List<String> words = withoutReplyMention(line, Words.first(2, line.text()));
    return words.isEmpty() ? "" : words.get(0);
  }

  /** The words after it, with each emote as the markup that shows it again. */
  static List<String> arguments(ChatMessage line) {
    String text =
        line.fragments().stream()
            .map(part -> part instanceof ChatMessage.Emote emote ? emote.markup() : part.text())
            .collect(joining());
    return withoutReplyMention(line, Words.of(text)).stream().skip(1).toList();
  }

  /** Twitch begins a reply with a mention that the sender did not type. */
  private static List<String> withoutReplyMention(ChatMessage line, List<String> words) {
    boolean added = line.repliesTo() != null && !words.isEmpty() && words.get(0).startsWith("@");
    return added ? words.subList(1, words.size()) : words;
  }
}
