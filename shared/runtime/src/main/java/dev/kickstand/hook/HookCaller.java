package dev.kickstand.hook;

import dev.kickstand.crypto.Ids;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.Sandbox;
import dev.kickstand.outbox.SandboxPermits;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.sandbox.call.PostRequest;
import dev.kickstand.sandbox.call.PostResult;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Has the sandbox post to a receiver, while the sender goes on with its other work. */
public record HookCaller(
    Sandbox sandbox,
    SandboxPermits permits,
    Supplier<List<URI>> privateOrigins,
    ExtraBatches extraBatches,
    Log log) {
  /** What a receiver gets while slow ones have their share of the permits. */
  static final Duration QUICK = Duration.ofMillis(1500);

  private static final Duration LIMIT = Duration.ofSeconds(5);

  /** Absent if the sandbox is too busy just now. */
  Optional<PostResult> post(ReceiverState receiver, String url, List<HookPost> posts) {
    if (!extraBatches.lastFor(SandboxPermits.PATIENCE.plus(PostRequest.LAST_START).plus(LIMIT))) {
      return Optional.empty();
    }
    SandboxPermits.Use use =
        new SandboxPermits.Use(
            Ids.random(),
            receiver.channel(),
            "hook " + receiver.hook(),
            receiver.slow() ? SandboxPermits.Pace.SLOW : SandboxPermits.Pace.SLOW_IF_FREE);
    return extraBatches.takeWhileWaitingFor(
        () ->
            permits.with(
                use,
                log,
                mayBeSlow ->
                    sandbox.post(
                        new PostRequest(
                            url,
                            posts.stream().map(HookPost::post).toList(),
                            mayBeSlow ? LIMIT : QUICK,
                            privateOrigins.get()))));
  }
}
