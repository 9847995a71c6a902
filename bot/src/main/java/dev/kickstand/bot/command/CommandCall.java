package dev.kickstand.bot.command;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.CommandEscaper;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Effects;
import java.time.Duration;
import java.util.List;

/**
 * One use of a command. To refuse it, throw a {@link BadCommandException}.
 *
 * @param arguments the words after its name, with emotes as markup
 */
public record CommandCall(
    ChatMessage line, Channel channel, Commands commands, Command command, List<String> arguments) {

  /** An answer that has waited longer than this is dropped, since chat has moved on. */
  static final Duration ANSWER_WITHIN = Duration.ofSeconds(30);

  /** The argument at an index, or an empty text. */
  public String argument(int index) {
    return index < arguments.size() ? arguments.get(index) : "";
  }

  /** The arguments from an index on, for use outside chat: each emote is its name. */
  public String plainTextFrom(int index) {
    String text = arguments.stream().skip(index).collect(joining(" "));
    for (ChatMessage.Fragment fragment : line.fragments()) {
      if (fragment instanceof ChatMessage.Emote emote) {
        text = text.replace(emote.markup(), emote.text());
      }
    }
    return text;
  }

  public boolean isFromModerator() {
    return isFromModerator(line);
  }

  static boolean isFromModerator(ChatMessage line) {
    return !line.fromOtherChannel() && line.role().atLeast(Role.MODERATOR);
  }

  public String senderName() {
    return Words.nameOf(line.sender());
  }

  /** The platform's name, for use in an answer. */
  public String platform() {
    return channel.id().platform().title();
  }

  public CommandSettings settings() {
    return channel.settings().get(CommandSettings.SETTING);
  }

  /** Answers the caller. The line never begins like a command. */
  public void reply(String text) {
    channel.reply(CommandEscaper.line(text, settings().prefix()), ANSWER_WITHIN);
  }

  /** The same, to the whole chat. */
  public void say(String text) {
    channel.say(CommandEscaper.line(text, settings().prefix()), ANSWER_WITHIN);
  }

  /** Effects that answer the caller with this text once they are carried out. */
  public Effects effects(String confirmation) {
    return channel.effects().confirmedWith(CommandEscaper.line(confirmation, settings().prefix()));
  }

  /** The account that an argument names. */
  public User userAt(int index) {
    String name = Words.withoutMention(argument(index));
    return channel
        .controls()
        .findUser(name)
        .orElseThrow(
            () -> new BadCommandException(platform() + " has nobody called " + name + "."));
  }

  /** A refusal that shows what should follow the command's name. */
  public BadCommandException usage(String expected) {
    return new BadCommandException("Usage: " + settings().typed(command.name()) + " " + expected);
  }
}
