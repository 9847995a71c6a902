package dev.kickstand.effect;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Limits;

/** What someone who asked for an effect in chat is told when it fails. */
public final class FailureReplies {
  private FailureReplies() {}

  public static String of(Platform platform, ApiException failure) {
    if (failure instanceof ApiException.Refused) {
      return platform.title() + " refused: " + Limits.cut(failure.reason(), 200);
    }
    return failure instanceof ApiException.NeedsReconnect
        ? "I am not allowed to do that until the streamer connects the channel again."
        : platform.title() + " did not answer, so check whether that worked.";
  }
}
