package dev.kickstand.dashboard.dryrun;

import static java.util.stream.Collectors.joining;

import dev.kickstand.api.ApiException;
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
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.bot.text.Words;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.dryrun.DryRunPage.Step;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.page.Tone;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Takes a message through moderation and the commands, by the bot's own code. */
record MessageDryRun(
    Commands commands,
    PageContext context,
    Supplier<DryRunChannel> channel,
    String text,
    Level sender) {
  private static final int MAX_CHAIN = 5;
  private static final User VIEWER = new User("0", "viewer", "viewer");
  private static final String MODERATION = "Moderation";
  private static final String COMMAND = "Command";
  private static final String NOT_GRANTED =
      "But it is off until you reconnect and allow what it needs.";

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
                List.of("A removed message calls no command."),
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
        .match(asTheStreamer(text), context.settings())
        .map(this::forTheSender)
        .map(this::matched)
        .orElseGet(
            () ->
                new Step(
                    COMMAND,
                    Tone.QUIET,
                    "No command",
                    List.of("It calls none of your commands."),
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

  private List<String> terms(Match match, CommandSettings general) {
    List<String> terms = new ArrayList<>();
    if (match.command() instanceof CustomCommand custom) {
      try {
        terms.addAll(
            answer(
                custom,
                match.keyword() == null ? Words.of(text).stream().skip(1).toList() : List.of(),
                general));
      } catch (ApiException | UnsupportedOperationException e) {
        terms.add(
            "One of its variables works only in chat. It is written as: " + custom.response());
      }
      if (custom.cost() > 0) {
        terms.add("While points are on, it costs " + TextFormat.number(custom.cost()) + ".");
      }
      if (custom.when() != CustomCommand.When.ALWAYS) {
        terms.add(
            "That is only while you are " + custom.when().name().toLowerCase(Locale.ROOT) + ".");
      }
    }
    Cooldown wait = match.terms().cooldown();
    if (wait.globalSeconds() > 0) {
      terms.add(
          "Global cooldown: " + TextFormat.span(Duration.ofSeconds(wait.globalSeconds())) + ".");
    }
    if (wait.userSeconds() > 0) {
      terms.add("User cooldown: " + TextFormat.span(Duration.ofSeconds(wait.userSeconds())) + ".");
    }
    return terms;
  }

  /** Follows its forwards. A built-in command is not run, since its code could do anything. */
  private List<String> answer(CustomCommand first, List<String> typed, CommandSettings general) {
    DryRunChannel dryRun = channel.get();
    ChatMessage message = asTheSender();
    List<String> sentences = new ArrayList<>();
    Set<String> called = new HashSet<>();
    CustomCommand command = first;
    List<String> arguments = typed;
    while (called.add(command.name()) && called.size() <= MAX_CHAIN) {
      Template response = Template.of(command.response());
      TemplateContext filling =
          new TemplateContext(
              commands.variables(),
              dryRun,
              message,
              command.name(),
              message.sender(),
              arguments,
              Map.of());
      String target = command.forwardsTo();
      if (target == null) {
        response.send(filling, general.prefix(), false, Duration.ZERO);
        sentences.add(
            dryRun.said().isBlank()
                ? "Its answer is empty, so it says nothing."
                : "It says: " + dryRun.said());
        return sentences;
      }
      arguments = command.response().isBlank() ? arguments : Words.of(response.expand(filling));
      sentences.add(
          "It calls " + (general.typed(target) + " " + String.join(" ", arguments)).strip() + ".");
      Optional<Match> next =
          commands
              .named(asTheStreamer(general.typed(target)), context.settings())
              .map(this::forTheSender);
      if (next.filter(Match::fires).isEmpty()) {
        sentences.add(
            next.map(silent -> silent.reason(general)).orElse("There is no such command."));
        return sentences;
      }
      if (!(next.get().command() instanceof CustomCommand custom)) {
        return sentences;
      }
      command = custom;
    }
    sentences.add("Its commands forward in a circle, or too far, so nothing is said.");
    return sentences;
  }

  private ChatMessage asTheStreamer(String typed) {
    return message(typed, context.channel().owner(), Role.BROADCASTER);
  }

  private ChatMessage asTheSender() {
    return switch (sender) {
      case EVERYONE, REGULAR -> message(text, VIEWER, Role.VIEWER);
      case SUBSCRIBER -> message(text, VIEWER, Role.SUBSCRIBER);
      case VIP -> message(text, VIEWER, Role.VIP);
      case MODERATOR -> message(text, VIEWER, Role.MODERATOR);
      case BROADCASTER -> asTheStreamer(text);
    };
  }

  /** Random variables go by the event's id, so each try has its own. */
  private ChatMessage message(String typed, User from, Role role) {
    return new ChatMessage(
        new Origin(Ids.shortRandom(), context.id(), context.now(), "trial", "{}"),
        "trial",
        from,
        role,
        Set.of(),
        List.of(new ChatMessage.Text(typed)),
        null,
        false);
  }
}
