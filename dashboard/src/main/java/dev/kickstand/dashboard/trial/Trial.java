package dev.kickstand.dashboard.trial;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.Match;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Moderation;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Violation;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Tone;
import dev.kickstand.dashboard.trial.TrialPage.Step;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Takes a message through moderation and the commands, by the bot's own code. */
record Trial(Desk desk, String text, Level sender) {
  private static final String MODERATION = "Moderation";
  private static final String COMMAND = "Command";
  private static final String NOT_GRANTED =
      "But it is off until you reconnect and grant what it needs.";

  List<Step> steps() {
    Optional<Violation> violation = Moderation.explain(text, sender, desk.settings());
    boolean removed = violation.isPresent() && !desk.standing().stops("moderation");
    return List.of(
        violation.map(found -> broken(found, removed)).orElseGet(this::passed),
        removed
            ? new Step(
                COMMAND,
                Tone.QUIET,
                "Not reached",
                List.of("A removed line calls no command."),
                "commands")
            : command());
  }

  private Step passed() {
    String reason =
        Moderation.explain(text, Level.EVERYONE, desk.settings())
            .map(
                spared ->
                    "It breaks the %s filter (%s), but this sender is exempt."
                        .formatted(spared.rule().key(), spared.why()))
            .orElse("It breaks none of the filters that are on.");
    return new Step(MODERATION, Tone.GOOD, "Stays in chat", List.of(reason), "filters");
  }

  private Step broken(Violation violation, boolean removed) {
    String rule = violation.rule().key();
    List<Penalty> penalties = desk.settings().get(Filters.SETTING).of(violation.rule()).penalties();
    String then =
        removed
            ? "By strike: " + penalties.stream().map(Penalty::key).collect(joining(", then ")) + "."
            : NOT_GRANTED;
    return new Step(
        MODERATION,
        removed ? Tone.BAD : Tone.WARN,
        (removed ? "Removed by the " : "Breaks the ") + rule + " filter",
        List.of(Prose.sentence(violation.why()), then),
        Prose.withQuery("filters/edit", Params.of("id", rule)));
  }

  private Step command() {
    return desk.caller()
        .commands()
        .match(asTheStreamer(), desk.settings())
        .map(this::forTheSender)
        .map(this::matched)
        .orElseGet(
            () ->
                new Step(
                    COMMAND,
                    Tone.QUIET,
                    "No command",
                    List.of("Its first word names none of your commands."),
                    "commands"));
  }

  /** A regular is an account and not a role, so the level is compared here. */
  private Match forTheSender(Match match) {
    return match.fires() && sender.compareTo(match.terms().level()) < 0
        ? new Match(match.command(), match.terms(), Match.Verdict.LEVEL_TOO_LOW)
        : match;
  }

  private Step matched(Match match) {
    CommandSettings general = desk.settings().get(CommandSettings.SETTING);
    String name = match.command().name();
    boolean builtIn = match.command() instanceof BuiltIn;
    boolean stopped = desk.standing().stops(Commands.handlerOf(match.command()));
    List<String> reasons = new ArrayList<>(List.of(match.reason(general)));
    if (match.fires()) {
      reasons.addAll(stopped ? List.of(NOT_GRANTED) : terms(match, general));
    }
    boolean answers = match.fires() && !stopped;
    return new Step(
        COMMAND,
        answers ? Tone.GOOD : Tone.WARN,
        general.typed(name) + (answers ? " answers" : " stays silent"),
        reasons,
        Prose.withQuery(builtIn ? "built-ins/edit" : "commands/edit", Params.of("id", name)));
  }

  private static List<String> terms(Match match, CommandSettings general) {
    List<String> terms = new ArrayList<>();
    if (match.command() instanceof CustomCommand custom) {
      String target = custom.forwardsTo();
      terms.add(
          target == null
              ? "It says: " + custom.response()
              : "It calls " + general.typed(target) + ".");
      if (custom.when() != CustomCommand.When.ALWAYS) {
        terms.add(
            "That is only while you are " + custom.when().name().toLowerCase(Locale.ROOT) + ".");
      }
    }
    Cooldown wait = match.terms().cooldown();
    if (wait.globalSeconds() > 0 || wait.userSeconds() > 0) {
      terms.add(
          "After an answer it waits "
              + Prose.span(Duration.ofSeconds(Math.max(wait.globalSeconds(), wait.userSeconds())))
              + ".");
    }
    return terms;
  }

  private ChatMessage asTheStreamer() {
    return new ChatMessage(
        new Origin("trial", desk.id(), desk.now(), "trial", "{}"),
        "trial",
        desk.channel().owner(),
        Role.BROADCASTER,
        Set.of(),
        List.of(new ChatMessage.Text(text)),
        null,
        false);
  }
}
