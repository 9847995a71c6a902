package dev.kickstand.channel;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the handlers said and did in each channel, and what people changed on its dashboard. */
public record History(Table table) {
  public static final Duration KEPT = Duration.ofDays(7);

  static final String PREFIX = "history#";
  private static final int MAX_ITEMS = 20;
  private static final int MAX_TEXT = 500;

  /**
   * One handler's response to one event.
   *
   * @param type the platform's name for the event
   * @param who who caused it, or an empty string
   * @param text what they wrote, or an empty string
   * @param account whose name {@code who} is; null where that was not kept
   */
  public record Entry(
      String eventId,
      Instant at,
      String type,
      String who,
      String text,
      String handler,
      List<String> said,
      List<Note> notes,
      @Nullable User account)
      implements Stored {
    public Entry {
      text = shorten(text);
      said = said.stream().limit(MAX_ITEMS).map(History::shorten).toList();
      notes = notes.stream().limit(MAX_ITEMS).toList();
    }

    public Entry(
        String eventId,
        Instant at,
        String type,
        String who,
        String text,
        String handler,
        List<String> said,
        List<Note> notes) {
      this(eventId, at, type, who, text, handler, said, notes, null);
    }

    @Override
    public Instant expiresAt() {
      return at.plus(KEPT);
    }

    /** Its place in the channel's history, from which a reader can carry on. */
    public String position() {
      return Key.sortable(at) + "#" + eventId + "#" + handler;
    }
  }

  /** What a handler noted, such as a moderation action and its rule. */
  public record Note(String action, Map<String, String> details) {
    public Note {
      action = shorten(action);
      details =
          details.entrySet().stream()
              .limit(MAX_ITEMS)
              .collect(
                  toMap(
                      Map.Entry::getKey,
                      each -> shorten(each.getValue()),
                      (one, other) -> one,
                      TreeMap::new));
    }
  }

  public void add(ChannelId channel, Entry entry) {
    add(channel, List.of(entry));
  }

  /** Writes them in one call. A retried handler overwrites its own entry. */
  public void add(ChannelId channel, List<Entry> entries) {
    table.putAll(
        entries.stream()
            .collect(
                toMap(
                    entry -> Key.of(channel, PREFIX + entry.position()),
                    entry -> entry,
                    (earlier, later) -> later)));
  }

  public Optional<Entry> find(ChannelId channel, String position) {
    return table.find(Key.of(channel, PREFIX + position), Entry.class);
  }

  /** Newest first, in one read of no more than these. */
  public List<Entry> latest(int most, ChannelId channel) {
    return table.last(most, Key.of(channel, PREFIX), Entry.class).stream().map(Row::value).toList();
  }

  /** Newest first, read page by page. */
  public Stream<Entry> of(ChannelId channel) {
    return table.underBackwards(Key.of(channel, PREFIX), Entry.class).map(Row::value);
  }

  /** The same, from the entry before this position. */
  public Stream<Entry> before(ChannelId channel, String position) {
    return table.underBackwards(Key.of(channel, PREFIX), position, Entry.class).map(Row::value);
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= MAX_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT));
  }
}
