package dev.kickstand.stack;

import dev.kickstand.config.Config;
import dev.kickstand.http.Call;
import java.net.URI;

/**
 * For a function in a container, whose loopback is not its host's: sends calls for the simulators
 * through the bridge that {@code ./kickstand invoke} opens.
 */
public record BridgeRoute(URI bridge, String key) {
  public static final String ORIGIN_HEADER = "x-kickstand-origin";
  public static final String KEY_HEADER = "x-kickstand-key";

  Call apply(Call call) {
    if (!Config.isLoopback(call.uri())) {
      return call;
    }
    String origin = call.uri().getScheme() + "://" + call.uri().getRawAuthority();
    URI bridged = URI.create(bridge + call.uri().toString().substring(origin.length()));
    return new Call(call.method(), bridged, call.headers(), call.body(), call.repeatable())
        .header(ORIGIN_HEADER, origin)
        .header(KEY_HEADER, key);
  }

  @Override
  public String toString() {
    return "the bridge at " + bridge;
  }
}
