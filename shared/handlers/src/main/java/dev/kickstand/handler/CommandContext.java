package dev.kickstand.handler;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import java.util.List;

/** One use of a {@link ChatCommand}. Kickstand implements it. */
public interface CommandContext {
  ChatMessage line();

  Channel channel();

  /** The command's name as it was declared, whichever alias was typed. */
  String name();

  /** What commands begin with in this channel. */
  String prefix();

  /** The words after the name, with each emote as the markup that shows it again. */
  List<String> arguments();

  /** The argument at an index, or an empty text. */
  String argument(int index);

  /** The arguments from an index on, for use outside chat: each emote is its name. */
  String plainTextFrom(int index);

  /**
   * The account that an argument names.
   *
   * @throws BadInputException if there is none
   */
  User userAt(int index);

  /** A name to show for the caller, which is never blank. */
  String senderName();

  /** Whether the caller moderates or owns this channel. */
  boolean isFromModerator();

  /**
   * Answers the caller, if that can be done within 30 seconds. A text that would begin like a
   * command is put in quotation marks, so that no viewer can borrow the bot's rank.
   */
  void reply(String text);

  /** The same, to the whole chat. */
  void say(String text);

  /** Effects that answer the caller with this text once they are carried out. */
  Effects effects(String confirmation);

  /** A refusal to throw, which shows what should follow the command's name. */
  BadInputException usage(String expected);
}
