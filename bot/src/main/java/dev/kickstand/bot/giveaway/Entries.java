package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.Memory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The entries of one giveaway, numbered from 0, in the channel's memory.
 *
 * <p>An entry updates two values, whose keys are known beforehand, so a batch shares its writes:
 * the account's own mark, and the newest page. A page that fills is copied to a key of its own. So
 * any entry is at most two reads away, however many there are. An instance keeps what it has read.
 */
final class Entries {
  /** Far within a value's 8 KiB, since the newest page is stored with its latest updates. */
  static final int PAGE = 40;

  private static final int LONGEST_NAME = 40;
  private static final Duration KEEP = Giveaway.LIFETIME.plusDays(1);

  record Entry(String userId, String name, boolean subscriber) {}

  /** Up to {@link #PAGE} entries, and how many there are up to the last of them. */
  record Page(int total, List<Entry> entries) {
    static final Page EMPTY = new Page(0, List.of());

    Page with(Entry entry) {
      Stream<Entry> kept = entries.size() == PAGE ? Stream.empty() : entries.stream();
      return new Page(total + 1, Stream.concat(kept, Stream.of(entry)).toList());
    }
  }

  private final Memory memory;
  private final String prefix;
  private final Map<String, Page> read = new HashMap<>();

  Entries(Giveaway giveaway, Memory memory) {
    this.memory = memory;
    this.prefix = prefix(giveaway);
  }

  /** Those that {@link #add} updates for every entry. */
  static List<String> keys(Giveaway giveaway, String userId) {
    return List.of(markKey(prefix(giveaway), userId), newestKey(prefix(giveaway)));
  }

  /** Does nothing for an account that has entered. */
  void add(User viewer, boolean subscriber) {
    boolean isFirst =
        memory.update(markKey(prefix, viewer.id()), Boolean.class, KEEP, Optional::isEmpty);
    if (!isFirst) {
      return;
    }
    Entry entry =
        new Entry(viewer.id(), Words.shortened(Words.nameOf(viewer), LONGEST_NAME), subscriber);
    Page newest =
        memory.update(
            newestKey(prefix), Page.class, KEEP, old -> old.orElse(Page.EMPTY).with(entry));
    if (newest.entries().size() == PAGE) {
      memory.update(fullKey(newest.total() - 1), Page.class, KEEP, old -> newest);
    }
  }

  int count() {
    return page(newestKey(prefix)).total();
  }

  /** Absent only where the entry that filled its page failed midway, and has not been replayed. */
  Optional<Entry> numbered(int index) {
    boolean isNewest = index / PAGE == (count() - 1) / PAGE;
    List<Entry> entries = page(isNewest ? newestKey(prefix) : fullKey(index)).entries();
    return entries.isEmpty() ? Optional.empty() : Optional.of(entries.get(index % PAGE));
  }

  private Page page(String key) {
    return read.computeIfAbsent(key, unread -> memory.get(key, Page.class).orElse(Page.EMPTY));
  }

  private String fullKey(int index) {
    return prefix + "page:" + index / PAGE;
  }

  private static String prefix(Giveaway giveaway) {
    return "kickstand.giveaway:" + giveaway.id() + ":";
  }

  private static String markKey(String prefix, String userId) {
    return prefix + "user:" + userId;
  }

  private static String newestKey(String prefix) {
    return prefix + "newest";
  }
}
