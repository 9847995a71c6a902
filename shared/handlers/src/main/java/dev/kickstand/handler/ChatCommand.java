package dev.kickstand.handler;

import static java.util.Objects.requireNonNull;

import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chat command written in Java, for {@link App#command}. It gets the channel's prefix, a place in
 * {@code !commands}, and a row on the dashboard, where the streamer can turn it off, raise its role
 * and change its cooldowns. It runs as the handler {@code command.NAME}.
 */
public final class ChatCommand {
  private final Builder declared;
  private final Consumer<CommandContext> action;

  private ChatCommand(Builder declared, Consumer<CommandContext> action) {
    this.declared = new Builder(declared);
    this.action = action;
  }

  /**
   * Starts a command that is open to everyone and has no cooldown.
   *
   * @param name such as {@code !dice}, where the {@code !} stands for the channel's prefix
   */
  public static Builder named(String name, String description) {
    return new Builder(checked(name), description);
  }

  public String name() {
    return declared.name;
  }

  public List<String> aliases() {
    return declared.aliases;
  }

  public String description() {
    return declared.description;
  }

  public Role role() {
    return declared.role;
  }

  public Duration cooldown() {
    return declared.cooldown;
  }

  public Duration userCooldown() {
    return declared.userCooldown;
  }

  public List<Permission> needs() {
    return declared.needs;
  }

  public List<Permission> wants() {
    return declared.wants;
  }

  /** Absent if it works on every platform. */
  public Optional<Platform> platform() {
    return Optional.ofNullable(declared.platform);
  }

  public List<String> scopes() {
    return declared.scopes;
  }

  public boolean runsLate() {
    return declared.runsLate;
  }

  /** See {@link Builder#batched}. */
  public BiFunction<ChatMessage, Channel, Collection<String>> memoryKeys() {
    return declared.memoryKeys;
  }

  public Consumer<CommandContext> action() {
    return action;
  }

  ChatCommand keepingAliases(Predicate<String> kept) {
    return new Builder(declared)
        .aliases(aliases().stream().filter(kept).toArray(String[]::new))
        .does(action);
  }

  private static String checked(String name) {
    if (!name.matches("![a-z0-9]{1,32}")) {
      throw new IllegalArgumentException(
          "a command's name is '!' and 1 to 32 small letters or digits, not '" + name + "'");
    }
    return name;
  }

  /** Describes a command, ending with what it does. */
  public static final class Builder {
    private static final Duration LONGEST_COOLDOWN = Duration.ofDays(7);

    private final String name;
    private final String description;
    private List<String> aliases = List.of();
    private Role role = Role.VIEWER;
    private Duration cooldown = Duration.ZERO;
    private Duration userCooldown = Duration.ZERO;
    private List<Permission> needs = List.of();
    private List<Permission> wants = List.of();
    private @Nullable Platform platform;
    private List<String> scopes = List.of();
    private boolean runsLate;
    private BiFunction<ChatMessage, Channel, Collection<String>> memoryKeys =
        (line, channel) -> List.of();

    private Builder(String name, String description) {
      this.name = name;
      this.description = requireNonNull(description);
    }

    private Builder(Builder other) {
      this(other.name, other.description);
      aliases = other.aliases;
      role = other.role;
      cooldown = other.cooldown;
      userCooldown = other.userCooldown;
      needs = other.needs;
      wants = other.wants;
      platform = other.platform;
      scopes = other.scopes;
      runsLate = other.runsLate;
      memoryKeys = other.memoryKeys;
    }

    public Builder aliases(String... names) {
      aliases = Stream.of(names).map(ChatCommand::checked).toList();
      return this;
    }

    /** Opens it only to this role and those above. */
    public Builder role(Role lowest) {
      role = lowest;
      return this;
    }

    /** How long it then stays silent for everyone but moderators: whole seconds, up to a week. */
    public Builder cooldown(Duration length) {
      cooldown = checkedCooldown(length);
      return this;
    }

    /** The same, for the viewer whom it answered. */
    public Builder userCooldown(Duration length) {
      userCooldown = checkedCooldown(length);
      return this;
    }

    /** See {@link Registration#needs}. Every command needs chat. */
    public Builder needs(Permission... permissions) {
      needs = List.of(permissions);
      return this;
    }

    /** See {@link Registration#wants}. */
    public Builder wants(Permission... permissions) {
      wants = List.of(permissions);
      return this;
    }

    /** Limits it to one platform, and to the channels there that grant these scopes. */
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

    /**
     * Names the memory that it updates, for a command that a whole chat types at once. See {@link
     * Registration#batched}.
     */
    public Builder batched(BiFunction<ChatMessage, Channel, Collection<String>> keys) {
      memoryKeys = keys;
      return this;
    }

    /** The action follows a {@link Handler}'s rules, and may throw {@link BadInputException}. */
    public ChatCommand does(Consumer<CommandContext> action) {
      return new ChatCommand(this, action);
    }

    private Duration checkedCooldown(Duration length) {
      if (length.isNegative()
          || length.compareTo(LONGEST_COOLDOWN) > 0
          || length.toNanosPart() != 0) {
        throw new IllegalArgumentException(
            "the cooldown of " + name + " must be whole seconds, up to a week, not " + length);
      }
      return length;
    }
  }
}
