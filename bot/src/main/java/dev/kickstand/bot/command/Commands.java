package dev.kickstand.bot.command;

import dev.kickstand.Platform;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.template.VariablesFeature;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.Features;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Settings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A stack's built-in commands together with each channel's own. Its questions have no effects. */
public final class Commands {
  private static final String CUSTOM_HANDLER = "custom-commands";

  private final List<BuiltIn> builtIns;
  private final Map<String, BuiltIn> byTrigger = new HashMap<>();

  private final Variables variables;

  /** For an app that has no features: these commands, and the stock variables. */
  public Commands(List<List<BuiltIn>> groups) {
    this(
        groups.stream().flatMap(List::stream).toList(),
        Variables.of(Features.of(List.of(new VariablesFeature()))));
  }

  private Commands(List<BuiltIn> builtIns, Variables variables) {
    this.builtIns = builtIns;
    this.variables = variables;
    for (BuiltIn builtIn : builtIns) {
      for (String trigger : builtIn.triggers()) {
        if (byTrigger.putIfAbsent(trigger, builtIn) != null) {
          throw new IllegalArgumentException("two built-in commands answer to " + trigger);
        }
      }
    }
  }

  /** Those that an app's features have declared. */
  public static Commands of(App app) {
    return of(app.commands(), Variables.of(app));
  }

  public static Commands of(List<ChatCommand> declared, Variables variables) {
    return new Commands(declared.stream().map(BuiltIn::of).toList(), variables);
  }

  /** What the channel's own commands can use. */
  public Variables variables() {
    return variables;
  }

  /**
   * Adds a handler for each built-in command, such as {@code command.ping}, and one for the rest.
   */
  public void register(App app) {
    for (BuiltIn builtIn : builtIns) {
      Registration<ChatMessage> registration =
          register(
                  app,
                  handlerOf(builtIn),
                  (line, channel) ->
                      named(line, channel.settings())
                          .filter(match -> builtIn.equals(match.command())))
              .needs(builtIn.needs().toArray(Permission[]::new))
              .wants(builtIn.wants().toArray(Permission[]::new));
      Platform platform = builtIn.platform();
      if (platform != null) {
        registration.wantsScopes(platform, builtIn.scopes().toArray(String[]::new));
      }
    }
    register(app, CUSTOM_HANDLER, this::custom);
  }

  /** The name of the handler that runs a command. */
  public static String handlerOf(Command command) {
    return command instanceof BuiltIn ? "command." + command.name().substring(1) : CUSTOM_HANDLER;
  }

  /** Which command a line calls, by its name or else by a keyword, and whether it would fire. */
  public Optional<Match> match(ChatMessage line, Settings settings) {
    Optional<Match> named = named(line, settings);
    // A first word that has no prefix and calls nothing is part of the conversation.
    return named
        .filter(match -> match.fires() || isCommand(line, settings))
        .or(() -> byKeyword(line, settings))
        .or(() -> named);
  }

  /** The same, by the line's first word alone. */
  public Optional<Match> named(ChatMessage line, Settings settings) {
    CommandSettings general = settings.get(CommandSettings.SETTING);
    String typed = Words.fold(Invocation.trigger(line));
    Platform platform = line.channel().platform();
    Optional<Command> named =
        typed.startsWith(general.prefix())
            ? find(general.stored(typed), platform, settings)
            : Optional.empty();
    // A name stored without "!" is typed as it stands, whatever the prefix.
    return named
        .or(() -> typed.startsWith("!") ? Optional.empty() : find(typed, platform, settings))
        .map(command -> Match.of(command, line, settings));
  }

  /**
   * Whether a line is meant for a bot, this one or another. A line that merely begins with a word
   * that a command answers to is conversation.
   */
  public boolean isCommand(ChatMessage line, Settings settings) {
    String typed = Words.fold(Invocation.trigger(line));
    if (typed.isEmpty() || Character.isLetterOrDigit(typed.codePointAt(0))) {
      return false;
    }
    String name = settings.get(CommandSettings.SETTING).stored(typed);
    boolean looksLikeOne =
        name.length() > 1 && name.startsWith("!") && Character.isLetterOrDigit(name.codePointAt(1));
    return looksLikeOne || named(line, settings).isPresent();
  }

  /** A channel's own commands and then the built-in ones, each by name. */
  public List<Listing> list(Platform platform, Settings settings) {
    CommandSettings general = settings.get(CommandSettings.SETTING);
    Stream<BuiltIn> notReplaced =
        builtIns.stream()
            .filter(each -> find(each.name(), platform, settings).filter(each::equals).isPresent());
    return Stream.concat(settings.get(CustomCommands.SETTING).commands().stream(), notReplaced)
        .map(command -> Listing.of(command, general))
        .sorted(
            Comparator.comparing(Listing::builtIn)
                .thenComparing(Listing::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** The built-in command that has this name or alias, on whichever platform. */
  public Optional<BuiltIn> builtIn(String trigger) {
    return Optional.ofNullable(byTrigger.get(Words.fold(trigger)));
  }

  Optional<Command> find(String trigger, Platform platform, Settings settings) {
    Optional<CustomCommand> custom = CustomCommands.find(trigger, settings);
    return Optional.<Command>empty()
        .or(() -> custom.filter(command -> !command.disabled()))
        .or(() -> builtIn(trigger).filter(command -> command.worksOn(platform)))
        .or(() -> custom);
  }

  /** A keyword that the sender may use beats one that they may not. */
  private static Optional<Match> byKeyword(ChatMessage line, Settings settings) {
    KeywordIndex index = settings.get(KeywordIndex.OF_CHANNEL);
    if (index.isEmpty()) {
      return Optional.empty();
    }
    String text = line.text();
    return index
        .find(text, command -> true)
        .map(
            first ->
                Match.of(first.command(), line, settings).fires()
                    ? first
                    : index
                        .find(text, command -> Match.of(command, line, settings).fires())
                        .orElse(first))
        .map(hit -> Match.of(hit.command(), line, settings).through(hit.keyword()));
  }

  /** A keyword in late chat was no order, so it is not carried out. */
  private Optional<Match> custom(ChatMessage line, Channel channel) {
    return (channel.isLate() ? named(line, channel.settings()) : match(line, channel.settings()))
        .filter(match -> match.command() instanceof CustomCommand);
  }

  private Registration<ChatMessage> register(
      App app, String name, BiFunction<ChatMessage, Channel, Optional<Match>> called) {
    BiFunction<ChatMessage, Channel, Optional<Match>> firing =
        (line, channel) -> called.apply(line, channel).filter(Match::fires);
    return app.on(
            ChatMessage.class,
            name,
            (line, channel) ->
                (!channel.isLate() || CommandCall.isFromModerator(line))
                    && firing.apply(line, channel).isPresent(),
            (line, channel) ->
                firing
                    .apply(line, channel)
                    .ifPresent(match -> new CommandRunner(this, line, channel).run(match)))
        .evenWhenLate()
        .batched(
            (line, channel) ->
                firing
                    .apply(line, channel)
                    .map(match -> memoryKeys(match, line, channel))
                    .orElse(Set.of()))
        .needs(Permission.CHAT);
  }

  private static Set<String> memoryKeys(Match match, ChatMessage line, Channel channel) {
    Set<String> keys =
        new HashSet<>(match.terms().cooldown().waits(match.command(), line).keySet());
    if (match.command() instanceof BuiltIn builtIn) {
      keys.addAll(builtIn.memoryKeys(line, channel));
    }
    return keys;
  }
}
