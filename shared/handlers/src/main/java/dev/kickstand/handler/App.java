package dev.kickstand.handler;

import static java.util.Objects.requireNonNull;

import dev.kickstand.Internal;
import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a stack's {@linkplain Feature features} declare: handlers, in the order they run, chat
 * commands, variables and settings. Subscriptions, scopes, editors and backups follow from them.
 */
public final class App {
  private final Map<String, Registration<?>> byName = new LinkedHashMap<>();
  private final Declarations<ChatCommand> commands = new Declarations<>("commands");
  private final Declarations<Variable> variables = new Declarations<>("variables");
  private final Declarations<SettingDeclaration<?>> settings = new Declarations<>("settings");
  private @Nullable RelayRules relayRules;
  private final Declarations<Ledger> ledgers = new Declarations<>("ledgers");
  private boolean keepsRecentChat;
  private boolean commandsTaken;
  private boolean registeringReplaceable;

  /**
   * Runs a handler on every event of a type.
   *
   * @param name unique, and part of the record of what has run, so keep it across deployments
   */
  public <E extends Event> Registration<E> on(Class<E> type, String name, Handler<E> handler) {
    return on(type, name, (event, channel) -> true, handler);
  }

  /** Runs a handler on the events of a type that pass a filter. */
  public <E extends Event> Registration<E> on(
      Class<E> type, String name, Filter<E> filter, Handler<E> handler) {
    return add(new Registration<>(type, name, null, filter, handler));
  }

  /** Runs a handler on one platform's own event type, such as one that has no common form. */
  public Registration<Event> on(
      Platform platform, String type, String name, Handler<Event> handler) {
    return on(platform, type, name, (event, channel) -> true, handler);
  }

  /** The same, on those that pass a filter. */
  public Registration<Event> on(
      Platform platform, String type, String name, Filter<Event> filter, Handler<Event> handler) {
    return on(new Registration.PlatformType(platform, type, null), name, filter, handler);
  }

  /** The same for Twitch, with the version, condition and scopes that a subscription takes. */
  public Registration<Event> on(EventSubType type, String name, Handler<Event> handler) {
    return on(
            new Registration.PlatformType(Platform.TWITCH, type.type(), type),
            name,
            (event, channel) -> true,
            handler)
        .wantsScopes(Platform.TWITCH, type.scopes().toArray(String[]::new));
  }

  /** An event does not say its version, so a type can be subscribed to in one way only. */
  private Registration<Event> on(
      Registration.PlatformType own, String name, Filter<Event> filter, Handler<Event> handler) {
    for (Registration<?> other : byName.values()) {
      if (other
          .platformType()
          .filter(
              its ->
                  its.platform() == own.platform()
                      && its.type().equals(own.type())
                      && !its.equals(own))
          .isPresent()) {
        throw new IllegalArgumentException(
            "the handlers '%s' and '%s' subscribe to %s differently"
                .formatted(other.name(), name, own.type()));
      }
    }
    Filter<Event> ofType =
        (event, channel) ->
            event.channel().platform() == own.platform()
                && event.origin().type().equals(own.type())
                && filter.test(event, channel);
    return add(new Registration<>(Event.class, name, own, ofType, handler));
  }

  /** Declares a chat command. The stock feature named "commands" runs it. */
  public void command(ChatCommand command) {
    if (commandsTaken) {
      throw new IllegalStateException(
          command.name()
              + " comes too late: declare it in a feature whose order is before that of 'commands'");
    }
    commands.add(command.name(), command, registeringReplaceable);
    command.aliases().forEach(alias -> commands.add(alias, command, registeringReplaceable));
  }

  public void variable(Variable variable) {
    variables.add(variable.name(), variable, registeringReplaceable);
  }

  /** Gives a setting a page on the dashboard, under this title, and a place in backups. */
  public <T> SettingDeclaration<T> setting(Setting<T> setting, String title, String description) {
    requireNonNull(setting.defaults(), "the setting '" + setting.name() + "' needs a default");
    SettingDeclaration<T> declaration = new SettingDeclaration<>(setting, title, description);
    settings.add(setting.name(), declaration, false);
    return declaration;
  }

  /** Gives a ledger a place in backups. */
  public void ledger(Ledger ledger) {
    ledgers.add(ledger.name(), ledger, false);
  }

  /** The declared ledgers, by name. */
  public Map<String, Ledger> ledgers() {
    return ledgers.byName();
  }

  /**
   * Has each channel's chat kept for a few minutes, for {@link Channel#recentChat}. Otherwise none
   * is.
   */
  public void keepRecentChat() {
    keepsRecentChat = true;
  }

  @Internal
  public boolean keepsRecentChat() {
    return keepsRecentChat;
  }

  /** The declared commands, less the names that have given way. */
  public List<ChatCommand> commands() {
    Map<String, ChatCommand> byTrigger = commands.byName();
    return byTrigger.entrySet().stream()
        .filter(each -> each.getKey().equals(each.getValue().name()))
        .map(Map.Entry::getValue)
        .map(command -> command.keepingAliases(alias -> command.equals(byTrigger.get(alias))))
        .toList();
  }

  /** The same, for the feature that runs them. No more can be declared afterwards. */
  public List<ChatCommand> takeCommands() {
    commandsTaken = true;
    return commands();
  }

  /** By name. It is a view, so it comes to hold those of later features too. */
  public Map<String, Variable> variables() {
    return variables.byName();
  }

  /** The declared settings, by name. */
  public Map<String, SettingDeclaration<?>> settings() {
    return settings.byName();
  }

  /** Absent if no feature has declared this very setting. */
  @Internal
  @SuppressWarnings("unchecked") // Equal settings have one type.
  public <T> Optional<SettingDeclaration<T>> declarationOf(Setting<T> setting) {
    return Optional.ofNullable(settings.byName().get(setting.name()))
        .filter(declared -> declared.setting().equals(setting))
        .map(declared -> (SettingDeclaration<T>) declared);
  }

  /**
   * Turns on the relays that the stack's channels have set up. A line is relayed after every
   * handler has had it, unless one called {@link Channel#stopHere}.
   */
  public void relayChat(RelayRules rules) {
    // It never runs. It stands for the relays where subscriptions and scopes are worked out.
    on(ChatMessage.class, "relay", (line, channel) -> false, (line, channel) -> {})
        .wants(Permission.CHAT);
    relayRules = rules;
  }

  @Internal
  public Optional<RelayRules> relayRules() {
    return Optional.ofNullable(relayRules);
  }

  @Internal
  public List<Registration<?>> registrations() {
    return List.copyOf(byName.values());
  }

  /**
   * A command that nothing runs would be silent for no reason that anyone could see. Stock ones are
   * spared, so that a new one breaks no bot that has left the runner out.
   */
  @Internal
  public void requireCommandRunner() {
    if (!commandsTaken && !commands.fixedNames().isEmpty()) {
      throw new IllegalStateException(
          "nothing runs "
              + String.join(", ", commands.fixedNames())
              + ": that takes the feature 'commands' of kickstand-bot, which Features.load() finds");
    }
  }

  void register(Feature feature) {
    registeringReplaceable = feature.isReplaceable();
    try {
      feature.register(this);
    } finally {
      registeringReplaceable = false;
    }
  }

  private <E extends Event> Registration<E> add(Registration<E> registration) {
    if (byName.putIfAbsent(registration.name(), registration) != null) {
      throw new IllegalArgumentException("two handlers are named '" + registration.name() + "'");
    }
    return registration;
  }
}
