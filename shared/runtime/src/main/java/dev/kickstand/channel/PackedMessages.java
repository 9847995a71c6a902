package dev.kickstand.channel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.RecentMessage;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A batch's messages as one short text, so that ten usually fit in the 1 KB of a write unit. Each
 * is {@code ID USER,NAME,AGE,ROLE,LOGIN|TEXT}, without the space, and without the last fields if
 * they are empty.
 */
final class PackedMessages {
  private static final Pattern UUID_FORM =
      Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,17}");
  private static final int UUID_IN_BASE64 = 22;

  /** Between messages. JSON takes two bytes for a line break, and one for this. */
  private static final String SEPARATOR = "\u007f";

  /** Marks an id that has not the usual form. */
  private static final String VERBATIM = "~";

  private static final Map<Role, String> LETTERS =
      Map.of(
          Role.VIEWER,
          "",
          Role.SUBSCRIBER,
          "S",
          Role.VIP,
          "V",
          Role.MODERATOR,
          "M",
          Role.BROADCASTER,
          "B");

  private PackedMessages() {}

  static String pack(List<RecentMessage> messages, Instant storedAt) {
    return messages.stream().map(each -> format(each, storedAt)).collect(joining(SEPARATOR));
  }

  static Stream<RecentMessage> unpack(String packed, Instant storedAt) {
    return Stream.of(packed.split(SEPARATOR))
        .filter(line -> !line.isEmpty())
        .map(line -> parse(line, storedAt));
  }

  /** Half of a surrogate pair, which UTF-8 cannot hold, becomes a question mark. */
  static String oneLine(String text) {
    return new String(text.getBytes(UTF_8), UTF_8)
        .replace('\n', ' ')
        .replace('\r', ' ')
        .replace(SEPARATOR, " ");
  }

  private static String format(RecentMessage message, Instant storedAt) {
    User sender = message.sender();
    long age = Duration.between(message.at(), storedAt).toSeconds();
    String fields =
        String.join(
            ",",
            NUMBER.matcher(sender.id()).matches()
                ? Long.toString(Long.parseLong(sender.id()), Character.MAX_RADIX)
                : VERBATIM + field(sender.id()),
            field(sender.name()),
            age == 0 ? "" : Long.toString(age),
            LETTERS.getOrDefault(message.role(), ""),
            sender.login().equals(sender.name().toLowerCase(Locale.ROOT))
                ? ""
                : "=" + field(sender.login()));
    return shortened(message.messageId())
        + fields.replaceFirst(",+$", "")
        + "|"
        + oneLine(message.text());
  }

  private static RecentMessage parse(String line, Instant storedAt) {
    int idEnd = line.startsWith(VERBATIM) ? line.indexOf(',') + 1 : UUID_IN_BASE64;
    int bar = line.indexOf('|');
    String[] fields = (line.substring(idEnd, bar) + ",,,,").split(",", -1);
    String userId =
        fields[0].startsWith(VERBATIM)
            ? fields[0].substring(1)
            : Long.toString(Long.parseLong(fields[0], Character.MAX_RADIX));
    return new RecentMessage(
        lengthened(line.substring(0, idEnd)),
        storedAt.minusSeconds(fields[2].isEmpty() ? 0 : Long.parseLong(fields[2])),
        new User(
            userId,
            fields[4].isEmpty() ? fields[1].toLowerCase(Locale.ROOT) : fields[4].substring(1),
            fields[1]),
        Stream.of(Role.values())
            .filter(role -> fields[3].equals(LETTERS.get(role)))
            .findFirst()
            .orElse(Role.VIEWER),
        line.substring(bar + 1));
  }

  /** No platform has these marks in a name or an id. */
  private static String field(String text) {
    return oneLine(text).replace('|', ' ').replace(',', ' ');
  }

  /** Both platforms' ids are UUIDs. */
  private static String shortened(String id) {
    return UUID_FORM.matcher(id).matches()
        ? Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(HexFormat.of().parseHex(id.replace("-", "")))
        : VERBATIM + field(id) + ",";
  }

  private static String lengthened(String id) {
    if (id.startsWith(VERBATIM)) {
      return id.substring(1, id.length() - 1);
    }
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(id));
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }
}
