package dev.kickstand.kick;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stream started or ended. The two events of one stream share their start time.
 *
 * @param endedAt null while live
 */
public record KickStreamStatus(
    KickPerson broadcaster,
    // Left to default to false, any other body would read as the end of a stream.
    @JsonSetter(nulls = Nulls.FAIL) boolean isLive,
    String title,
    @Nullable Instant startedAt,
    @Nullable Instant endedAt)
    implements KickEvent {
  public static final String TYPE = "livestream.status.updated";

  public KickStreamStatus {
    Wire.required(broadcaster, "broadcaster");
    title = Wire.text(title);
    startedAt = Wire.time(startedAt);
    endedAt = Wire.time(endedAt);
  }
}
