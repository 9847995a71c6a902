package dev.kickstand.outbox;

import dev.kickstand.channel.History;
import dev.kickstand.json.Json;
import dev.kickstand.log.Log;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;
import dev.kickstand.store.Format;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import software.amazon.awssdk.core.exception.SdkException;

/** Has the sandbox work out a line's text, and queues the line. */
public record DeferredLineWorker(
    Sandbox sandbox,
    SandboxPermits permits,
    Supplier<List<URI>> privateOrigins,
    ExtraBatches extraBatches,
    Outbox outbox,
    History history,
    DroppedLineCounter dropped,
    Clock clock,
    Log log)
    implements GroupWorker {
  private static final Progress BUSY = new Progress.Later(Duration.ofSeconds(1));

  @Override
  public Progress take(Received message) {
    DeferredLine line = Json.OWN.read(Format.message(message.body()), DeferredLine.class);
    Log itsLog =
        log.with("eventId", line.blank().eventId()).with("channel", line.blank().channel());
    if (clock.instant().isAfter(line.blank().dropAt())) {
      dropped.count(
          line.blank().channel(),
          "the sandbox was busy or out of reach for "
              + DeferredLine.LIFETIME.toSeconds()
              + " seconds",
          itsLog);
      return Progress.DONE;
    }
    return extraBatches.lastFor(SandboxPermits.PATIENCE.plus(SandboxRequest.BUDGET))
        ? extraBatches.takeWhileWaitingFor(() -> answerWithPermit(line, itsLog))
        : BUSY;
  }

  private Progress answerWithPermit(DeferredLine line, Log itsLog) {
    SandboxPermits.Use use =
        new SandboxPermits.Use(
            line.blank().id(),
            line.blank().channel(),
            line.message().source(),
            SandboxPermits.Pace.USUAL);
    SandboxRequest request =
        new SandboxRequest(
            line.message().text(), line.blank().id().hashCode(), privateOrigins.get());
    Optional<SandboxResult> result = permits.with(use, itsLog, mayBeSlow -> sandbox.call(request));
    result.ifPresent(found -> answer(line, found, itsLog));
    return result.isPresent() ? Progress.DONE : BUSY;
  }

  private void answer(DeferredLine line, SandboxResult result, Log itsLog) {
    String text = line.message().line(result.text());
    if (!text.isBlank()) {
      outbox.postAll(List.of(line.with(text, clock.instant())));
    }
    itsLog
        .with("command", line.message().source())
        .with("problems", result.problems().size())
        .info("worked out");
    try {
      record(line, text, result.problems());
    } catch (SdkException e) {
      // A retry would make its requests again.
      itsLog.warn("the history was not written", e);
    }
  }

  private void record(DeferredLine line, String text, List<String> problems) {
    History.Entry cause = line.cause();
    List<History.Note> notes =
        problems.stream()
            .map(
                why ->
                    new History.Note(
                        "command-failed", Map.of("command", line.message().source(), "why", why)))
            .toList();
    history.add(
        line.blank().channel(),
        new History.Entry(
            cause.eventId(),
            cause.at(),
            cause.type(),
            cause.who(),
            cause.text(),
            cause.handler(),
            text.isBlank() ? List.of() : List.of(text),
            notes));
  }
}
