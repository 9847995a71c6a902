package dev.kickstand.bot.command;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.Platform;
import dev.kickstand.bot.access.Level;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Permission;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ChatCommand} as {@link Commands} runs it. Its builder is for programs that were written
 * against this type, which declare the result with {@link #toChatCommand}.
 *
 * @param platform null if it works on every platform
 * @param scopes that platform's own scopes, without which it is off
 */
public record BuiltIn(
    String name,
    List<String> aliases,
    String description,
    Level level,
    Cooldown cooldown,
    List<Permission> needs,
    List<Permission> wants,
    @Nullable Platform platform,
    List<String> scopes,
    Consumer<CommandCall> action)
    implements Command {

  public BuiltIn {
    if (!isName(name)) {
      throw new IllegalArgumentException("a built-in command is named like !dice, not " + name);
    }
  }

  /** Starts a command that is open to everyone and has no cooldown. */
  public static Builder named(String name, String description) {
    return new Builder(name, description);
  }

  static BuiltIn of(ChatCommand command) {
    if (command.action() instanceof Adapted adapted) {
      return adapted.builtIn();
    }
    int seconds = (int) command.cooldown().toSeconds();
    int userSeconds = (int) command.userCooldown().toSeconds();

    return new BuiltIn(
        command.name(),
        command.aliases(),
        command.description(),
        Level.of(command.role()),
        seconds + userSeconds == 0 ? Cooldown.NONE : new Cooldown(seconds, userSeconds, true),
        command.needs(),
        command.wants(),
        command.platform().orElse(null),
        command.scopes(),
        new Declared(command.action()::accept, command.runsLate(), command.memoryKeys()));
  }

  /** For {@link App#command}. */
  public ChatCommand toChatCommand() {
    return ChatCommand.named(name, description)
        .aliases(aliases.toArray(String[]::new))
        .does(new Adapted(this));
  }

  /** Carries the whole command, since a {@link ChatCommand} cannot say all of its terms. */
  private record Adapted(BuiltIn builtIn) implements Consumer<CommandContext> {
    @Override
    public void accept(CommandContext call) {
      builtIn.action().accept((CommandCall) call);
    }
  }

  static boolean isName(String name) {
    return name.matches("![a-z0-9]{1,32}");
  }

  @Override
  public Terms terms(CommandSettings settings) {
    var change = settings.builtIns().getOrDefault(name, CommandSettings.Adjustment.NONE);
    return new Terms(
        change.disabled(),
        Collections.max(List.of(level, requireNonNullElse(change.level(), level))),
        requireNonNullElse(change.cooldown(), cooldown));
  }

  /** See {@link Builder#evenWhenLate}. */
  boolean runsLate() {
    return action instanceof Declared declared && declared.runsLate();
  }

  /** See {@link ChatCommand.Builder#batched}. */
  Collection<String> memoryKeys(ChatMessage line, Channel channel) {
    return action instanceof Declared declared
        ? declared.memoryKeys().apply(line, channel)
        : List.of();
  }

  /**
   * An action with its further terms, because one more component would break the record's callers.
   */
  private record Declared(
      Consumer<CommandCall> action,
      boolean runsLate,
      BiFunction<ChatMessage, Channel, Collection<String>> memoryKeys)
      implements Consumer<CommandCall> {
    @Override
    public void accept(CommandCall call) {
      action.accept(call);
    }
  }

  boolean worksOn(Platform where) {
    return platform == null || platform == where;
  }

  boolean isGranted(Channel channel) {
    return needs.stream().allMatch(channel::can) && scopes.stream().allMatch(channel::hasScope);
  }

  /** Describes a command, ending with what it does. */
  public static final class Builder {
    private final String name;
    private final String description;
    private List<String> aliases = List.of();
    private Level level = Level.EVERYONE;
    private Cooldown cooldown = Cooldown.NONE;
    private List<Permission> needs = List.of();
    private List<Permission> wants = List.of();
    private @Nullable Platform platform;
    private List<String> scopes = List.of();
    private boolean runsLate;

    private Builder(String name, String description) {
      this.name = name;
      this.description = description;
    }

    public Builder aliases(String... names) {
      aliases = List.of(names);
      return this;
    }

    public Builder level(Level lowest) {
      level = lowest;
      return this;
    }

    public Builder cooldown(Cooldown wait) {
      cooldown = wait;
      return this;
    }

    public Builder needs(Permission... permissions) {
      needs = List.of(permissions);
      return this;
    }

    public Builder wants(Permission... permissions) {
      wants = List.of(permissions);
      return this;
    }

    /** Limits it to one platform, and asks streamers there for these scopes. */
    public Builder onlyOn(Platform where, String... neededScopes) {
      platform = where;
      scopes = List.of(neededScopes);
      return this;
    }

    /**
     * Also runs, without an answer, when a moderator's line arrives minutes late. Otherwise a
     * moderators' command is then parked.
     */
    public Builder evenWhenLate() {
      runsLate = true;
      return this;
    }

    public BuiltIn does(Consumer<CommandCall> action) {
      return new BuiltIn(
          name,
          aliases,
          description,
          level,
          cooldown,
          needs,
          wants,
          platform,
          scopes,
          runsLate ? new Declared(action, true, (line, channel) -> List.of()) : action);
    }
  }
}
