package dev.kickstand.handler;

import dev.kickstand.Internal;
import dev.kickstand.Platform;
import dev.kickstand.event.Event;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A registered handler, on which to declare what it needs. */
public final class Registration<E extends Event> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  private final Class<E> type;
  private final String name;
  private final @Nullable PlatformType platformType;
  private final Filter<E> filter;
  private final Handler<E> handler;
  private final Set<Permission> needed = EnumSet.noneOf(Permission.class);
  private final Set<Permission> wanted = EnumSet.noneOf(Permission.class);
  private final Map<Platform, Set<String>> scopes = new EnumMap<>(Platform.class);
  private @Nullable String hookEvent;
  private Overlay.@Nullable View overlayView;
  private boolean seesLateChat;
  private @Nullable BiFunction<E, Channel, Collection<String>> memoryKeys;

  /**
   * A platform's own name for an event type.
   *
   * @param eventSub null where the platform's catalog says how to subscribe
   */
  @Internal
  public record PlatformType(Platform platform, String type, @Nullable EventSubType eventSub) {}

  Registration(
      Class<E> type,
      String name,
      @Nullable PlatformType platformType,
      Filter<E> filter,
      Handler<E> handler) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a handler's name is 1 to 64 letters, digits, '.', '-' or '_', not '" + name + "'");
    }
    this.type = type;
    this.name = name;
    this.platformType = platformType;
    this.filter = filter;
    this.handler = handler;
  }

  /** Asks streamers for these. The handler is off in a channel that has not granted them all. */
  public Registration<E> needs(Permission... permissions) {
    needed.addAll(List.of(permissions));
    return this;
  }

  /** Asks streamers for these, but runs without them too. Check with {@link Channel#can}. */
  public Registration<E> wants(Permission... permissions) {
    wanted.addAll(List.of(permissions));
    return this;
  }

  /** Asks streamers for a platform's own scopes, for use with its client. */
  public Registration<E> wantsScopes(Platform platform, String... names) {
    scopes.computeIfAbsent(platform, unused -> new TreeSet<>()).addAll(List.of(names));
    return this;
  }

  /**
   * Subscribes a channel for this handler only while one of its hooks asks for that event. Every
   * event takes a place in its channel's queue, so one that nobody wants would slow moderation.
   */
  public Registration<E> subscribeOnlyForHooks(String event) {
    hookEvent = event;
    return this;
  }

  /** The same, for a channel in which that page has been open in the last 30 days. */
  public Registration<E> subscribeOnlyForOverlay(Overlay.View view) {
    overlayView = view;
    return this;
  }

  /** Also runs on chat that arrives minutes late, as moderation should. It cannot answer it. */
  public Registration<E> evenWhenLate() {
    seesLateChat = true;
    return this;
  }

  /**
   * Lets a batch of up to ten events share its reads and writes, for a handler that must keep up
   * with a raid. Its lines, its effects and its updates of these memory keys are then stored
   * together, when the batch ends or a platform is called. If the function dies first, the handler
   * runs again for each of those events, so it should decide by what {@link Memory#update} returns,
   * and not by chance.
   *
   * @param keys those that it may use for an event; like a filter, this must have no effects
   */
  public Registration<E> batched(BiFunction<E, Channel, Collection<String>> keys) {
    memoryKeys = keys;
    return this;
  }

  @Internal
  public boolean isSubscribedFor(Predicate<String> hookAsksFor, Predicate<Overlay.View> isInUse) {
    return (hookEvent == null && overlayView == null)
        || (hookEvent != null && hookAsksFor.test(hookEvent))
        || (overlayView != null && isInUse.test(overlayView));
  }

  @Internal
  public boolean isBatched() {
    return memoryKeys != null;
  }

  @Internal
  public Set<String> memoryKeys(Event event, Channel channel) {
    return memoryKeys == null ? Set.of() : Set.copyOf(memoryKeys.apply(type.cast(event), channel));
  }

  @Internal
  public String name() {
    return name;
  }

  @Internal
  public Class<E> type() {
    return type;
  }

  @Internal
  public Optional<PlatformType> platformType() {
    return Optional.ofNullable(platformType);
  }

  @Internal
  public Set<Permission> needed() {
    return Collections.unmodifiableSet(needed);
  }

  @Internal
  public Set<Permission> wanted() {
    return Collections.unmodifiableSet(wanted);
  }

  @Internal
  public Set<String> scopes(Platform platform) {
    return Collections.unmodifiableSet(scopes.getOrDefault(platform, Set.of()));
  }

  /** Whether the handler runs. Permissions come last, because looking them up costs a read. */
  @Internal
  public boolean accepts(Event event, Channel channel, boolean late) {
    return passesFilter(event, channel, late) && isGranted(channel);
  }

  @Internal
  public boolean passesFilter(Event event, Channel channel, boolean late) {
    return type.isInstance(event)
        && (seesLateChat || !late)
        && filter.test(type.cast(event), channel);
  }

  @Internal
  public boolean isGranted(Channel channel) {
    return needed.stream().allMatch(channel::can);
  }

  @Internal
  public void run(Event event, Channel channel) throws Exception {
    handler.handle(type.cast(event), channel);
  }
}
