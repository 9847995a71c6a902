package dev.kickstand.sandbox.call;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Posts to one receiver, signed already. The sandbox makes them in turn, up to the first that
 * fails, and begins none after its first second.
 *
 * @param limit for each
 */
public record PostRequest(String url, List<Post> posts, Duration limit, List<URI> privateOrigins) {
  public static final Duration LAST_START = Duration.ofSeconds(1);

  /** One with a body of JSON. */
  public record Post(Map<String, String> headers, String body) {}

  @Override
  public String toString() {
    return posts.size() + " posts";
  }
}
