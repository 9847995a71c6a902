package dev.kickstand.bot.points;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** {@code $(user.points)} and its like, under StreamElements' names. */
final class PointsVariables {
  private PointsVariables() {}

  static void addTo(App app) {
    app.variable(
        Variable.of(
            "pointsname",
            "what your points are called",
            use -> Points.settings(use.channel()).name()));
    app.variable(
        ofViewer(
            "user.points",
            "their points",
            (account, balances) -> Long.toString(account.amount(Points.POINTS))));
    app.variable(
        ofViewer(
            "user.points_rank",
            "their place on the leaderboard",
            (account, balances) ->
                Long.toString(balances.rank(Points.POINTS, account.amount(Points.POINTS)))));
    app.variable(
        ofViewer(
            "user.time_online",
            "their watch time",
            (account, balances) -> Amounts.time(account.amount(Points.MINUTES))));
  }

  private static Variable ofViewer(
      String name, String description, BiFunction<Balances.Account, Balances, String> value) {
    return Variable.of(
            name,
            description,
            use -> {
              Balances balances = use.channel().balances(Points.LEDGER);
              return viewer(use)
                  .map(viewer -> value.apply(balances.of(viewer), balances))
                  .orElse("unknown");
            })
        .withArguments(
            "",
            arguments -> {
              if (arguments.size() > 1) {
                throw new BadInputException("takes at most one name");
              }
            });
  }

  private static Optional<User> viewer(VariableContext use) {
    String name =
        use.arguments().isEmpty() ? "" : Words.withoutMention(use.arguments().get(0).strip());
    if (name.isEmpty() || Words.fold(name).equals(Words.fold(use.user().name()))) {
      return Optional.of(use.user());
    }
    try {
      return use.channel().controls().findUser(name);
    } catch (ApiException e) {
      use.channel().note("command-failed", Map.of("command", use.messageName(), "why", e.reason()));
      return Optional.empty();
    }
  }
}
