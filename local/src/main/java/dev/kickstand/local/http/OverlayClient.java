package dev.kickstand.local.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plays a page of the overlay on its socket, for benchmarks and tests. */
public final class OverlayClient implements AutoCloseable {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final Pattern ATTRIBUTES =
      Pattern.compile("data-view=\"(.+?)\" data-key=\"(.+?)\" data-socket=\"(.+?)\"");

  private final WebSocket socket;
  private final Map<String, String> identity;

  /** Loads the page, connects and says hello. */
  public OverlayClient(URI page, Consumer<JsonNode> onMessage) {
    Matcher found = ATTRIBUTES.matcher(new Browser().get(page).body());
    if (!found.find()) {
      throw new CommandException("that address opens no overlay");
    }
    identity = Map.of("view", found.group(1), "key", found.group(2));
    socket = connect(URI.create(found.group(3) + "?key=" + found.group(2)), onMessage);
    hello(true);
  }

  /** Throws a {@link CompletionException} if it is refused. */
  public static WebSocket connect(URI address, Consumer<JsonNode> onMessage) {
    StringBuilder frame = new StringBuilder();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public @Nullable CompletionStage<?> onText(
              WebSocket from, CharSequence text, boolean last) {
            frame.append(text);
            if (last) {
              Json.OWN.tree(frame.toString()).forEach(onMessage);
              frame.setLength(0);
            }
            from.request(1);
            return null;
          }
        };
    return HTTP.newWebSocketBuilder().buildAsync(address, listener).join();
  }

  public void hello(boolean first) {
    socket
        .sendText(
            Json.OWN.write(((ObjectNode) Json.OWN.toTree(identity)).put("first", first)), true)
        .join();
  }

  @Override
  public void close() {
    socket.abort();
  }
}
