package dev.kickstand.dashboard.dryrun;

import static java.util.stream.Collectors.joining;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.DeferredMessage;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.platform.Platforms;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A channel whose facts are real, and in which nothing is posted, stored or changed. */
public final class DryRunChannel implements Channel {
  private final PageContext context;
  private final Memory memory;
  private final Function<Ledger, Balances> ledgers;
  private final ChannelStatistics statistics;
  private final Platforms platforms;
  private final Lazy<Controls> controls;
  private String said = "";

  public DryRunChannel(
      PageContext context,
      Memory stored,
      Function<Ledger, Balances> ledgers,
      ChannelStatistics statistics,
      Platforms platforms,
      Supplier<Platforms> shortTimeoutPlatforms) {
    this.context = context;
    this.memory = new UnsavedMemory(stored);
    this.ledgers = ledgers;
    this.statistics = statistics;
    this.platforms = platforms;
    this.controls =
        new Lazy<>(
            () ->
                new ReadOnlyControls(
                    shortTimeoutPlatforms.get().controls(context.platform(), owner())));
  }

  /** The last message, with a description in place of each script and fetch. */
  String said() {
    return said;
  }

  @Override
  public ChannelId id() {
    return context.id();
  }

  @Override
  public User owner() {
    return context.channel().owner();
  }

  @Override
  public Instant now() {
    return context.now();
  }

  @Override
  public void say(String text) {
    said = text;
  }

  @Override
  public void reply(String text) {
    said = text;
  }

  @Override
  public void sayDeferred(DeferredMessage message) {
    said = message.line(described(message.text()));
  }

  @Override
  public Map<String, Instant> recentChatters() {
    return statistics.chatters(id());
  }

  @Override
  public boolean can(Permission permission) {
    return false;
  }

  @Override
  public boolean hasScope(String scope) {
    return false;
  }

  @Override
  public Controls controls() {
    return controls.get();
  }

  @Override
  public KickClient kick() {
    throw ReadOnlyControls.refusal();
  }

  @Override
  public TwitchClient twitch() {
    throw ReadOnlyControls.refusal();
  }

  @Override
  public Optional<URI> commandsPage() {
    return Optional.of(platforms.identity().publicUrl().resolve(context.channel().commandsPath()));
  }

  @Override
  public Settings settings() {
    return new UnsavedSettings(context.settings());
  }

  @Override
  public Memory memory() {
    return memory;
  }

  @Override
  public Balances balances(Ledger ledger) {
    return new ReadOnlyBalances(ledgers.apply(ledger));
  }

  @Override
  public void stopHere() {}

  @Override
  public void requestTick() {}

  @Override
  public void note(String action, Map<String, String> details) {}

  /** A fetch can change something at its address, and a script can hold one. */
  private static String described(DeferredText text) {
    if (text instanceof DeferredText.Plain plain) {
      return plain.text();
    }
    if (text instanceof DeferredText.Joined joined) {
      return joined.parts().stream().map(DryRunChannel::described).collect(joining());
    }
    if (text instanceof DeferredText.UrlEncoded encoded) {
      return described(encoded.text());
    }
    if (text instanceof DeferredText.Fetch fetch) {
      return "[the answer of "
          + String.join(" or ", fetch.origins()).replaceAll("https?://", "")
          + "]";
    }
    return "[the script's result]";
  }

  private record UnsavedSettings(Settings stored) implements Settings {
    @Override
    public <T> T get(Setting<T> setting) {
      return stored.get(setting);
    }

    @Override
    public <T, R> R get(Setting.Derived<T, R> derived) {
      return stored.get(derived);
    }

    @Override
    public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
      return change.apply(get(setting));
    }
  }
}
