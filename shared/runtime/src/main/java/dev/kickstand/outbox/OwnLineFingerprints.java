package dev.kickstand.outbox;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.store.Stored;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to tell the bot's lines in one channel when they come back as events.
 *
 * @param botAccounts accounts that say nothing here but the bot's lines
 * @param appBot the app's own bot, once an echo has shown its id
 * @param recent lines whose author alone does not tell: the streamer, or an app bot not yet seen
 * @param pages where earlier such lines have gone, so that a busy relay does not bloat this item
 */
public record OwnLineFingerprints(
    Set<String> botAccounts, @Nullable String appBot, List<Sent> recent, List<Page> pages)
    implements Stored {
  static final OwnLineFingerprints NONE =
      new OwnLineFingerprints(Set.of(), null, List.of(), List.of());

  /** Longer than chat is answered or relayed. */
  static final Duration RETENTION = Duration.ofMinutes(6);

  /** The same words from the same account count as the bot's only this soon. */
  private static final Duration SAME_WORDS_WITHIN = Duration.ofSeconds(30);

  /** An echo is written after its line was announced, but by the platform's clock. */
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(3);

  private static final int MAX_RECENT = 40;
  private static final int PAGE = 30;
  private static final Pattern INVISIBLE = Pattern.compile("[\\s\\p{Cf}\\u034F\\x{E0000}]+");
  private static final Pattern MENTION = Pattern.compile("^@\\S+\\s");

  /**
   * A line by its fingerprint.
   *
   * @param cause the event that it answers, which may have the same words and come again
   * @param messageId comes with the platform's answer, often after the echo
   */
  record Sent(
      String words,
      @Nullable String author,
      long at,
      @Nullable String cause,
      @Nullable String messageId) {}

  /** The name of an item of earlier lines, and when the last of them was sent. */
  record Page(String name, long at) {}

  public OwnLineFingerprints {
    pages = requireNonNullElse(pages, List.of());
  }

  /** Looks only at what this item holds. */
  boolean include(ChatMessage line) {
    String sender = line.sender().id();
    if (botAccounts.contains(sender) || sender.equals(appBot)) {
      return true;
    }
    return among(recent, line);
  }

  boolean among(List<Sent> lines, ChatMessage line) {
    if (lines.isEmpty()) {
      return false;
    }
    Set<String> words = fingerprints(line);
    return lines.stream()
        .anyMatch(sent -> line.messageId().equals(sent.messageId()) || couldBe(sent, line, words));
  }

  /** Whether this echo shows who the app's bot is. */
  boolean revealAppBot(ChatMessage line) {
    return appBot == null
        && !line.sender().id().equals(line.channel().userId())
        && recent.stream()
            .anyMatch(sent -> sent.author() == null && line.messageId().equals(sent.messageId()));
  }

  OwnLineFingerprints withAppBot(String id) {
    return new OwnLineFingerprints(botAccounts, id, recent, pages);
  }

  OwnLineFingerprints withAccount(String id) {
    Set<String> all = new TreeSet<>(botAccounts);
    all.add(id);
    return new OwnLineFingerprints(all, appBot, recent, pages);
  }

  /**
   * Adds a line, or completes the entry that announced it.
   *
   * @param file stores the oldest lines when there are too many, and says where
   */
  OwnLineFingerprints with(Sent line, Function<List<Sent>, Page> file) {
    List<Sent> kept = new ArrayList<>(recent);
    kept.removeIf(
        sent ->
            sent.at() < line.at() - RETENTION.toMillis()
                || (sent.at() == line.at() && sent.words().equals(line.words())));
    kept.add(line);
    List<Page> filed = new ArrayList<>(pages);
    filed.removeIf(page -> page.at() < line.at() - RETENTION.toMillis());
    if (kept.size() > MAX_RECENT) {
      List<Sent> oldest = kept.subList(0, PAGE);
      filed.add(0, file.apply(List.copyOf(oldest)));
      oldest.clear();
    }
    return new OwnLineFingerprints(botAccounts, appBot, kept, filed);
  }

  /** Without spacing, which platforms tidy. */
  static String fingerprint(String text) {
    return Ids.of(INVISIBLE.matcher(text).replaceAll("")).substring(0, 12);
  }

  private boolean couldBe(Sent sent, ChatMessage line, Set<String> words) {
    boolean author =
        sent.author() == null ? appBot == null : sent.author().equals(line.sender().id());
    long later = line.at().toEpochMilli() - sent.at();
    return author
        && words.contains(sent.words())
        && !line.id().equals(sent.cause())
        && later >= -CLOCK_SKEW.toMillis()
        && later <= SAME_WORDS_WITHIN.toMillis();
  }

  /** Twitch puts a mention before a reply. */
  private static Set<String> fingerprints(ChatMessage line) {
    String typed =
        line.fragments().stream()
            .map(part -> part instanceof ChatMessage.Emote emote ? emote.markup() : part.text())
            .collect(joining());
    String bare = line.repliesTo() == null ? typed : MENTION.matcher(typed).replaceFirst("");
    return Set.copyOf(List.of(fingerprint(typed), fingerprint(bare)));
  }
}
