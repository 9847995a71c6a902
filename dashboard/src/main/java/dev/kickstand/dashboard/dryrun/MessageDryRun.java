package dev.kickstand.dashboard.dryrun;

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
import dev.kickstand.dashboard.dryrun.DryRunPage.Step;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.page.Tone;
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
record MessageDryRun(Commands commands, PageContext context, String text, Level sender) {
  private static final String MODERATION = "Moderation";
  private static final String COMMAND = "Command";
  private static final String NOT_GRANTED =
      "But it is off until you reconnect and grant what it needs.";

  List<Step> steps() {
    Optional<Violation> violation = Moderation.explain(text, sender, context.settings());
    boolean removed = violation.isPresent() && !context.grantStatus().stops("moderation");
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
        Moderation.explain(text, Level.EVERYONE, context.settings())
            .map(
                spared ->
                    "It breaks the %s filter (%s), but this sender is exempt."
                        .formatted(spared.rule().key(), spared.why()))
            .orElse("It breaks none of the filters that are on.");
    return new Step(MODERATION, Tone.GOOD, "Stays in chat", List.of(reason), "filters");
  }

  private Step broken(Violation violation, boolean removed) {
    String rule = violation.rule().key();
    List<Penalty> penalties =
        context.settings().get(Filters.SETTING).of(violation.rule()).penalties();
    String then =
        removed
            ? "By strike: " + penalties.stream().map(Penalty::key).collect(joining(", then ")) + "."
            : NOT_GRANTED;
    return new Step(
        MODERATION,
        removed ? Tone.BAD : Tone.WARN,
        (removed ? "Removed by the " : "Breaks the ") + rule + " filter",
        List.of(TextFormat.sentence(violation.why()), then),
        TextFormat.withQuery("filters/edit", Params.of("id", rule)));
  }

  private Step command() {
    return commands
        .match(asTheStreamer(), context.settings())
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
    CommandSettings general = context.settings().get(CommandSettings.SETTING);
    String name = match.command().name();
    boolean builtIn = match.command() instanceof BuiltIn;
    boolean stopped = context.grantStatus().stops(Commands.handlerOf(match.command()));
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
        TextFormat.withQuery(builtIn ? "built-ins/edit" : "commands/edit", Params.of("id", name)));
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
              + TextFormat.span(
                  Duration.ofSeconds(Math.max(wait.globalSeconds(), wait.userSeconds())))
              + ".");
    }
    return terms;
  }

  private ChatMessage asTheStreamer() {
    return new ChatMessage(
        new Origin("trial", context.id(), context.now(), "trial", "{}"),
        "trial",
        context.channel().owner(),
        Role.BROADCASTER,
        Set.of(),
        List.of(new ChatMessage.Text(text)),
        null,
        false);
  }
}
