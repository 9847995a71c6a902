package dev.kickstand.simulator.kick;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What has been said and moderated in every simulated channel since the start. */
public final class Chat {
  private final Map<String, Simulator.ChatLine> known = new HashMap<>();
  private final List<Simulator.ChatLine> shown = new ArrayList<>();
  private final Set<String> deleted = new LinkedHashSet<>();
  private final List<Ban> bans = new ArrayList<>();
  private final Map<String, Instant> postedAt = new HashMap<>();
  private final List<Consumer<Simulator.ChatLine>> listeners = new CopyOnWriteArrayList<>();
  private final List<Consumer<String>> deleteListeners = new CopyOnWriteArrayList<>();

  /**
   * A ban that the app asked for.
   *
   * @param timeout null for a permanent one
   */
  public record Ban(ChannelId channel, User user, @Nullable Duration timeout, String reason) {}

  Chat() {}

  /** Every line in order, the deleted ones included. */
  public synchronized List<Simulator.ChatLine> lines() {
    return List.copyOf(shown);
  }

  /** The texts that the app posted in a channel, in order. */
  public List<String> posted(ChannelId channel) {
    return lines().stream()
        .filter(line -> line.postedByApp() && line.channel().equals(channel))
        .map(Simulator.ChatLine::text)
        .toList();
  }

  public synchronized List<String> deletedMessageIds() {
    return List.copyOf(deleted);
  }

  /** The bans and timeouts in order, without those that were lifted. */
  public synchronized List<Ban> bans() {
    return List.copyOf(bans);
  }

  /** Deletes a message, as a human moderator might. False if it is unknown or already gone. */
  public boolean delete(String messageId) {
    synchronized (this) {
      if (!known.containsKey(messageId) || !deleted.add(messageId)) {
        return false;
      }
    }
    deleteListeners.forEach(listener -> listener.accept(messageId));
    return true;
  }

  /** Tells the listener the id of each message as it is deleted. */
  public void onDelete(Consumer<String> listener) {
    deleteListeners.add(listener);
  }

  void listen(Consumer<Simulator.ChatLine> listener) {
    listeners.add(listener);
  }

  /** A line that was only signed can still be answered and deleted. */
  synchronized void remember(Simulator.ChatLine line) {
    known.put(line.messageId(), line);
  }

  void show(Simulator.ChatLine line) {
    synchronized (this) {
      remember(line);
      shown.add(line);
    }
    listeners.forEach(listener -> listener.accept(line));
  }

  synchronized Optional<Simulator.ChatLine> find(String messageId) {
    return Optional.ofNullable(known.get(messageId));
  }

  /** Whether slow mode lets this author of a channel post now. */
  synchronized boolean tryPost(String author, Instant now, Duration gap) {
    boolean due =
        gap.isZero() || !now.isBefore(postedAt.getOrDefault(author, Instant.EPOCH).plus(gap));
    if (due) {
      postedAt.put(author, now);
    }
    return due;
  }

  synchronized boolean isDeleted(String messageId) {
    return deleted.contains(messageId);
  }

  synchronized void ban(Ban ban) {
    bans.add(ban);
  }

  synchronized void unban(ChannelId channel, String userId) {
    bans.removeIf(ban -> ban.channel().equals(channel) && ban.user().id().equals(userId));
  }
}
