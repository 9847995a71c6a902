package dev.kickstand.bot.twitch;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.twitch.TwitchPredictions;
import java.util.List;
import java.util.stream.IntStream;

/** {@code !prediction}. */
record PredictionCommand(CommandContext call, TwitchPredictions predictions, String owner) {
  static void run(CommandContext call) {
    PredictionCommand command =
        new PredictionCommand(
            call, CommandClient.of(call).predictions(), call.channel().owner().id());
    if (call.arguments().isEmpty() || !call.isFromModerator()) {
      call.reply(command.standing());
    } else {
      call.say(PollArguments.in(call).map(command::start).orElseGet(command::change));
    }
  }

  private String start(PollArguments question) {
    predictions.start(owner, question.title(), question.options(), question.length());
    return "Predict now, for " + Durations.describe(question.length()) + ": " + question.title();
  }

  private String change() {
    String verb = Words.fold(call.argument(0));
    if (verb.equals("win") && call.arguments().size() > 1) {
      TwitchPredictions.Prediction prediction = open();
      TwitchPredictions.Outcome winner = outcome(prediction, call.plainTextFrom(1));
      predictions.resolve(owner, prediction.id(), winner.id());
      return "The prediction is won by: " + winner.title();
    }
    if (verb.equals("lock") && call.arguments().size() == 1) {
      predictions.lock(owner, open().id());
      return "The prediction is locked.";
    }
    if (verb.equals("cancel") && call.arguments().size() == 1) {
      predictions.cancel(owner, open().id());
      return "The prediction is cancelled, and the points go back.";
    }
    throw call.usage("2m Question | Outcome | Outcome, or lock, cancel or win OUTCOME");
  }

  private String standing() {
    TwitchPredictions.Prediction prediction = open();
    return "Prediction: "
        + prediction.title()
        + " "
        + prediction.outcomes().stream()
            .map(each -> each.title() + " (" + each.channelPoints() + " points)")
            .collect(joining(", "));
  }

  private TwitchPredictions.Prediction open() {
    return predictions
        .list(owner)
        .findFirst()
        .filter(TwitchPredictions.Prediction::isOpen)
        .orElseThrow(() -> new BadInputException("No prediction is running."));
  }

  /** By its title, or else by its place. Points paid out cannot be taken back, so no guessing. */
  private static TwitchPredictions.Outcome outcome(
      TwitchPredictions.Prediction prediction, String typed) {
    List<TwitchPredictions.Outcome> outcomes = prediction.outcomes();
    List<TwitchPredictions.Outcome> named =
        outcomes.stream()
            .filter(each -> Words.fold(each.title()).equals(Words.fold(typed)))
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    return IntStream.range(0, outcomes.size())
        .filter(index -> typed.equals(Integer.toString(index + 1)))
        .mapToObj(outcomes::get)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "Name the winner, or give its number: "
                        + outcomes.stream()
                            .map(TwitchPredictions.Outcome::title)
                            .collect(joining(", "))));
  }
}
