package dev.kickstand.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.http.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Recognises a posted message when another bridge repeats it, as in {@code (Kick) bot: [TWITCH]
 * ann: hi}. It goes by the first line's author and opening words together, so a viewer who says the
 * same is still heard. Only words count, since bridges and Kick change the punctuation.
 *
 * @param prefixed a hash of the words from the relay's prefix on; 0 if the prefix has no word
 * @param named a hash of the words from the author's name on
 */
record MessageFingerprint(int prefixed, int named, long postedAt) {
  private static final Duration KEPT = Duration.ofMinutes(3);

  /** A bridge may cut a long message short. */
  private static final int WORDS = 10;

  private static final int LONGEST_WORD = 20;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** What ends a bridge's tag, as in "(Twitch) ann: hi". "@ann: hi" is a viewer's answer. */
  private static final Pattern TAG_END = Pattern.compile("[\\p{Pe}\\p{S}:]\\s+$");

  static MessageFingerprint of(LinePart part, Instant now) {
    List<MatchResult> words = words(part.text());
    int colon = part.text().indexOf(": ");
    int head = (int) words.stream().filter(word -> word.end() <= colon).count();
    return new MessageFingerprint(
        head > 1 ? last(hashes(words, 0)) : 0,
        head > 0 ? last(hashes(words, head - 1)) : 0,
        now.toEpochMilli());
  }

  /** Tells which messages the text repeats. */
  static Predicate<MessageFingerprint> repeatedIn(String text) {
    List<MatchResult> words = words(text);
    Set<Integer> anywhere = new HashSet<>();
    Set<Integer> afterTag = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      MatchResult word = words.get(i);
      List<Integer> hashes = hashes(words, i);
      anywhere.addAll(hashes);
      String gap = text.substring(i == 0 ? 0 : words.get(i - 1).end(), word.start());
      if (text.startsWith(":", word.end()) && TAG_END.matcher(gap).find()) {
        afterTag.addAll(hashes);
      }
    }
    return posted -> anywhere.contains(posted.prefixed) || afterTag.contains(posted.named);
  }

  boolean isRecent(Instant now) {
    return now.isBefore(Instant.ofEpochMilli(postedAt).plus(KEPT));
  }

  private static List<MatchResult> words(String text) {
    return WORD.matcher(text).results().toList();
  }

  /** One for each length of the run of words that starts there. */
  private static List<Integer> hashes(List<MatchResult> words, int from) {
    CRC32 hash = new CRC32();
    List<Integer> hashes = new ArrayList<>();
    for (MatchResult word : words.subList(from, Math.min(words.size(), from + WORDS))) {
      hash.update(
          (Limits.cut(word.group(), LONGEST_WORD).toLowerCase(Locale.ROOT) + " ").getBytes(UTF_8));
      hashes.add((int) hash.getValue());
    }
    return hashes;
  }

  private static int last(List<Integer> hashes) {
    return hashes.get(hashes.size() - 1);
  }
}
