package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.json.Json;
import dev.kickstand.sandbox.call.PostRequest;
import dev.kickstand.sandbox.call.SandboxRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.util.List;

/**
 * Works out one deferred text, or posts to a hook's receiver. Its role can only log, and its
 * environment holds nothing.
 */
public final class SandboxFunction implements RequestStreamHandler {
  private final GuardedClients clients = new GuardedClients(InetAddress::getAllByName);

  /** A script that the engine cannot stop ends the process, and Lambda starts another. */
  private final ScriptRunner scripts = new ScriptRunner(() -> Runtime.getRuntime().halt(1));

  /** Loads the engine before the snapshot, and so outside any script's second. */
  public SandboxFunction() {
    ScriptRunner.warmUp();
    GuardedClients.warmUp();
    DeferredText sample = new DeferredText.Joined(List.of(new DeferredText.Plain("")));
    answer(Json.OWN.write(new SandboxRequest(sample, 0, List.of())));
  }

  @Override
  public void handleRequest(InputStream input, OutputStream output, Context context)
      throws IOException {
    output.write(answer(new String(input.readAllBytes(), UTF_8)).getBytes(UTF_8));
  }

  private String answer(String event) {
    JsonNode request = Json.OWN.tree(event);
    if (request.has("posts")) {
      return Json.OWN.write(new Poster(clients, Json.OWN.read(event, PostRequest.class)).result());
    }
    // The schedule that keeps the snapshot sends no text.
    if (!request.has("text")) {
      return "{}";
    }
    return Json.OWN.write(
        new Evaluation(Json.OWN.read(event, SandboxRequest.class), scripts, new Fetcher(clients))
            .result());
  }
}
