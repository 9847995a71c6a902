package dev.kickstand.relay;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.kickstand.ChannelId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a relay's lines come from. Written {@code kick:1001} or {@code youtube:@handle}. */
public sealed interface RelaySource {

  /** The platform's name in lower case. */
  String site();

  @JsonValue
  @Override
  String toString();

  /** Reads what {@link #toString} wrote. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static RelaySource parse(String text) {
    return YouTube.parse(text)
        .map(RelaySource.class::cast)
        .orElseGet(() -> new Chat(ChannelId.parse(text)));
  }

  /** A channel on Kick or Twitch. */
  record Chat(ChannelId channel) implements RelaySource {
    @Override
    public String site() {
      return channel.platform().key();
    }

    @Override
    public String toString() {
      return channel.toString();
    }
  }

  /** A channel id, a handle or a video id. Ids differ by case, so the name stays as typed. */
  record YouTube(String name) implements RelaySource {
    public static final String SITE = "youtube";

    /** Google promises no form for its ids. A plain word is likelier a handle without its @. */
    private static final String ID = "UC[\\w-]{1,62}|[\\w-]{11}|(?![A-Za-z]+$)[\\w-]{1,64}";

    private static final Pattern FORM =
        Pattern.compile("(?i:youtube)\\s*:\\s*(" + ID + "|@[\\p{L}\\p{M}\\p{N}_.·-]{1,30})");

    public static Optional<YouTube> parse(String text) {
      Matcher form = FORM.matcher(text.strip());
      return form.matches() ? Optional.of(new YouTube(form.group(1))) : Optional.empty();
    }

    public boolean isHandle() {
      return name.startsWith("@");
    }

    public boolean isVideo() {
      return !isHandle() && (name.length() == 11 || !name.startsWith("UC"));
    }

    @Override
    public String site() {
      return SITE;
    }

    @Override
    public String toString() {
      return SITE + ":" + name;
    }
  }
}
