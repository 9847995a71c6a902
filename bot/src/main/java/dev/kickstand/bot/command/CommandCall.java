package dev.kickstand.bot.command;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.CommandEscaper;
import dev.kickstand.handler.Effects;
import java.time.Duration;
import java.util.List;

/**
 * One use of a command. A {@link BuiltIn}'s action gets it by this name.
 *
 * @param arguments the words after its name, with emotes as markup
 */
public record CommandCall(
    ChatMessage line, Channel channel, Commands commands, Command command, List<String> arguments)
    implements CommandContext {

  /** An answer that has waited longer than this is dropped, since chat has moved on. */
  static final Duration ANSWER_WITHIN = Duration.ofSeconds(30);

  @Override
  public String argument(int index) {
    return index < arguments.size() ? arguments.get(index) : "";
  }

  @Override
  public String plainTextFrom(int index) {
    String text = arguments.stream().skip(index).collect(joining(" "));
    for (ChatMessage.Fragment fragment : line.fragments()) {
      if (fragment instanceof ChatMessage.Emote emote) {
        text = text.replace(emote.markup(), emote.text());
      }
    }
    return text;
  }

  @Override
  public String name() {
    return command.name();
  }

  @Override
  public String prefix() {
    return settings().prefix();
  }

  @Override
  public boolean isFromModerator() {
    return isFromModerator(line);
  }

  static boolean isFromModerator(ChatMessage line) {
    return !line.fromOtherChannel() && line.role().atLeast(Role.MODERATOR);
  }

  @Override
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

  @Override
  public void reply(String text) {
    channel.reply(CommandEscaper.line(text, prefix()), ANSWER_WITHIN);
  }

  @Override
  public void say(String text) {
    channel.say(CommandEscaper.line(text, prefix()), ANSWER_WITHIN);
  }

  @Override
  public Effects effects(String confirmation) {
    return channel.effects().confirmedWith(CommandEscaper.line(confirmation, prefix()));
  }

  @Override
  public User userAt(int index) {
    String name = Words.withoutMention(argument(index));
    return channel
        .controls()
        .findUser(name)
        .orElseThrow(
            () -> new BadCommandException(platform() + " has nobody called " + name + "."));
  }

  @Override
  public BadCommandException usage(String expected) {
    return new BadCommandException("Usage: " + settings().typed(command.name()) + " " + expected);
  }
}
