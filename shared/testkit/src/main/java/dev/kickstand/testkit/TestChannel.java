package dev.kickstand.testkit;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.channel.RecentChat;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Origin;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.handler.Hook;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.handler.Settings;
import dev.kickstand.hook.HookList;
import dev.kickstand.kick.KickClient;
import dev.kickstand.overlay.OverlayState;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An in-memory channel that runs an app's handlers with the dispatcher of a deployed stack. It
 * starts offline, with every permission granted and a clock that moves only when told to.
 */
public final class TestChannel {
  private final ChannelState state;
  private final List<Registration<?>> handlers;
  private final TestEvents events;
  private final App app;

  public TestChannel(Platform platform, App app) {
    state = new ChannelState(platform);
    this.app = app;
    app.requireCommandRunner();
    handlers = app.registrations();
    handlers.forEach(each -> state.scopes.addAll(each.scopes(platform)));
    events = new TestEvents(state);
  }

  public static TestChannel kick(App app) {
    return new TestChannel(Platform.KICK, app);
  }

  public static TestChannel twitch(App app) {
    return new TestChannel(Platform.TWITCH, app);
  }

  /** Makes events of this channel, to be {@linkplain #deliver delivered}. */
  public TestEvents events() {
    return events;
  }

  /**
   * Runs the handlers. One that throws is tried again, after the others have had their turn.
   *
   * @throws AssertionError where a stack would park the event: a handler fails five times, or lets
   *     out an {@link ApiException} that no retry could fix
   */
  public Outcome deliver(Event event) {
    return deliver(event, false);
  }

  /** Delivers a line minutes after it was typed. */
  public Outcome deliverLate(ChatMessage line) {
    return deliver(line, true);
  }

  /** Delivers a line from a viewer called {@code viewer}. */
  public Outcome chat(String text) {
    return chat(Role.VIEWER, text);
  }

  /** Delivers a line from someone called after their role, such as {@code moderator}. */
  public Outcome chat(Role role, String text) {
    return deliver(events.line(text).as(role).build());
  }

  /** Delivers a line from the viewer of this name. */
  public Outcome chat(String name, String text) {
    return deliver(events.line(text).from(name).build());
  }

  /** Delivers the next tick. There is none while offline, unless a handler has asked for it. */
  public Outcome tick() {
    boolean live = state.controls.stream().live();
    if (!live && !state.tickRequested) {
      return new OutcomeRecorder().outcome();
    }
    state.tickRequested = false;
    return deliver(new Tick(events.origin("tick"), live, state.viewerLines));
  }

  public Instant now() {
    return state.now;
  }

  public void advance(Duration time) {
    state.now = state.now.plus(time);
  }

  public Settings settings() {
    return state.settings;
  }

  public <T> void set(Setting<T> setting, T value) {
    state.settings.update(setting, old -> value);
  }

  /** What the platform will answer. */
  public TestControls controls() {
    return state.controls;
  }

  /** The channel as a handler gets it, for calling code that takes one. Nothing is recorded. */
  public Channel asChannel() {
    return new EventDelivery(
            state, new OtherEvent(new Origin("none", state.id, state.now, "none", "{}")), false)
        .asChannel();
  }

  /**
   * A declared setting's page on the dashboard, for a setting that {@linkplain
   * SettingDeclaration#shows shows} panels.
   */
  public TestPage page(Setting<?> setting) {
    return new TestPage(
        this,
        app.declarationOf(setting)
            .flatMap(SettingDeclaration::panels)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the setting '" + setting.name() + "' shows no panels")));
  }

  /** Supplies {@link Channel#kick}, such as a client that points at a server of the test's own. */
  public void useKick(KickClient client) {
    state.kick = client;
  }

  /** Supplies {@link Channel#twitch} in the same way. */
  public void useTwitch(TwitchClient client) {
    state.twitch = client;
  }

  /** Supplies {@link Channel#commandsPage}. */
  public void useCommandsPage(URI page) {
    state.commandsPage = page;
  }

  /** Works out the text of each {@link Channel#sayDeferred}, which is then said at once. */
  public void useSandbox(Function<DeferredText, String> sandbox) {
    state.sandbox = sandbox;
  }

  /**
   * Opens a page of the overlay for good. The list comes to hold the JSON of each message that it
   * gets.
   */
  public List<String> openOverlay(Overlay.View view) {
    settings()
        .update(
            OverlayState.SETTING,
            old ->
                old.with(
                    new OverlayState.Listener(
                        view.name(), view, state.id, state.now.plus(Duration.ofDays(365_000))),
                    state.now));
    return state.overlay.computeIfAbsent(view, unused -> new ArrayList<>());
  }

  /** Adds a hook. The list comes to hold each event's JSON, or for Discord each post's text. */
  public List<String> addHook(Hook hook) {
    settings()
        .update(HookList.SETTING, old -> old.with(new HookList.Entry(hook, "", "", "", null)));
    return state.hooks.computeIfAbsent(hook.id(), unused -> new ArrayList<>());
  }

  public void revoke(Permission... permissions) {
    List.of(permissions).forEach(state.granted::remove);
  }

  /** Grants a platform's own scopes, on top of those that the handlers ask for. */
  public void grantScopes(String... scopes) {
    state.scopes.addAll(List.of(scopes));
  }

  public void revokeScopes(String... scopes) {
    List.of(scopes).forEach(state.scopes::remove);
  }

  /** Makes the named handler's next run die as it ends, so that all of it is run again. */
  public void crashOnce(String handler) {
    if (handlers.stream().noneMatch(each -> each.name().equals(handler))) {
      throw new IllegalArgumentException("no handler is named '" + handler + "'");
    }
    state.crashing.add(handler);
  }

  private Outcome deliver(Event event, boolean late) {
    Outcome outcome = new EventDelivery(state, event, late).to(handlers);
    if (app.keepsRecentChat() && event instanceof ChatMessage line) {
      RecentChat.messageOf(line).ifPresent(state.recentChat::add);
    }
    return outcome;
  }
}
