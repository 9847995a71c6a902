package dev.kickstand.simulator.twitch;

import dev.kickstand.ChannelId;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What has been said and moderated in the simulated channels, since the simulator started. */
public final class Chat {
  private static final int REMEMBERED = 10_000;

  private final Map<String, Simulator.ChatLine> known = new LinkedHashMap<>();
  private final List<Consumer<Simulator.ChatLine>> listeners = new CopyOnWriteArrayList<>();
  private final List<Post> posts = new ArrayList<>();
  private final List<String> deleted = new ArrayList<>();
  private final List<Ban> bans = new ArrayList<>();
  private int clears;
  private int overruns;

  /** A line that the app posted, and whether it stayed out of a shared chat's other channels. */
  public record Post(Simulator.ChatLine line, Instant at, boolean sourceOnly) {}

  /** A ban, or with a length a timeout. */
  public record Ban(ChannelId channel, String userId, @Nullable Duration length, String reason) {}

  Chat() {}

  public synchronized List<Post> posts() {
    return List.copyOf(posts);
  }

  /** The ids of the messages that the app deleted. */
  public synchronized List<String> deleted() {
    return List.copyOf(deleted);
  }

  /** The bans and timeouts in order, without those that were lifted. */
  public synchronized List<Ban> bans() {
    return List.copyOf(bans);
  }

  /** How often the app cleared a whole chat. */
  public synchronized int clears() {
    return clears;
  }

  /** How often the app went over a chat limit, which on Twitch silences an account for an hour. */
  public synchronized int overruns() {
    return overruns;
  }

  void listen(Consumer<Simulator.ChatLine> listener) {
    listeners.add(listener);
  }

  synchronized void remember(Simulator.ChatLine line) {
    known.put(line.messageId(), line);
    if (known.size() > REMEMBERED) {
      known.remove(known.keySet().iterator().next());
    }
  }

  void show(Simulator.ChatLine line) {
    listeners.forEach(listener -> listener.accept(line));
  }

  synchronized Optional<Simulator.ChatLine> find(ChannelId channel, String messageId) {
    return Optional.ofNullable(known.get(messageId)).filter(line -> line.channel().equals(channel));
  }

  synchronized void post(Post post) {
    remember(post.line());
    posts.add(post);
  }

  synchronized void delete(String messageId) {
    known.remove(messageId);
    deleted.add(messageId);
  }

  synchronized void clear(ChannelId channel) {
    known.values().removeIf(line -> line.channel().equals(channel));
    clears++;
  }

  synchronized void ban(Ban ban) {
    bans.add(ban);
  }

  synchronized void unban(ChannelId channel, String userId) {
    bans.removeIf(ban -> ban.channel().equals(channel) && ban.userId().equals(userId));
  }

  synchronized void overrun() {
    overruns++;
  }
}
