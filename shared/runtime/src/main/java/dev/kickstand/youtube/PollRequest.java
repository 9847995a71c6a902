package dev.kickstand.youtube;

import dev.kickstand.crypto.Ids;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.relay.RelaySource;
import java.time.Instant;
import java.util.List;

/**
 * Asks the processor for the polls that fall between two runs of the ticker. It waits in the queue,
 * where Lambda bills no time.
 *
 * @param sources those whose targets were live at the run
 * @param due the first of the polls
 * @param until when the next run takes over
 */
public record PollRequest(List<RelaySource> sources, Instant due, Instant until) {
  /** No channel's id looks like this. */
  public static final String GROUP = "youtube";

  /**
   * Reads a queue message.
   *
   * @throws MalformedJsonException if it is not a request that this release knows
   */
  static PollRequest parse(String message) {
    return Json.OWN.read(Envelope.parse(message).unpackedEvent().body(), PollRequest.class);
  }

  public void sendTo(FifoQueue events) {
    String id = Ids.of(GROUP, until.toString());
    events.send(
        GROUP,
        id,
        Envelope.ofOwnWork("kickstand.youtube-poll", id, due, Json.OWN.write(this)).json());
  }
}
