package dev.kickstand.http;

import dev.kickstand.api.ApiException;
import java.util.Optional;
import java.util.function.Supplier;

/** For calls on which a 404 is an answer and not a failure. */
public final class NotFound {
  private NotFound() {}

  public static <T> Optional<T> unless404(Supplier<T> call) {
    try {
      return Optional.of(call.get());
    } catch (ApiException.Refused e) {
      if (e.status() == 404) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
