package dev.kickstand.bot.twitch;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.twitch.TwitchPolls;

/** {@code !poll}. */
final class PollCommand {
  private PollCommand() {}

  static void run(CommandContext call) {
    TwitchPolls polls = CommandClient.of(call).polls();
    String owner = call.channel().owner().id();
    if (call.arguments().isEmpty() || !call.isFromModerator()) {
      // Twitch hides an archived or moderated poll, and so does the bot.
      call.reply(
          polls
              .list(owner)
              .findFirst()
              .filter(poll -> poll.status().matches("ACTIVE|COMPLETED|TERMINATED"))
              .map(PollCommand::standing)
              .orElse("There is no poll."));
    } else if (Words.fold(call.plainTextFrom(0)).equals("end")) {
      TwitchPolls.Poll running =
          polls
              .list(owner)
              .findFirst()
              .filter(TwitchPolls.Poll::isActive)
              .orElseThrow(() -> new BadInputException("No poll is running."));
      call.say(standing(polls.end(owner, running.id())));
    } else {
      PollArguments question =
          PollArguments.in(call)
              .orElseThrow(() -> call.usage("2m Question | Choice | Choice, or end"));
      polls.start(owner, question.title(), question.options(), question.length());
      call.say("Vote now, for " + Durations.describe(question.length()) + ": " + question.title());
    }
  }

  private static String standing(TwitchPolls.Poll poll) {
    return (poll.isActive() ? "Poll: " : "Poll result: ")
        + poll.title()
        + " "
        + poll.choices().stream()
            .map(choice -> choice.title() + " (" + choice.votes() + ")")
            .collect(joining(", "));
  }
}
