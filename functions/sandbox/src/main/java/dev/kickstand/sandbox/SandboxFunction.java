package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.json.Json;
import dev.kickstand.sandbox.call.SandboxRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.util.List;

/** Works out one deferred text. Its role can only log, and its environment holds nothing. */
public final class SandboxFunction implements RequestStreamHandler {
  private final Fetcher fetcher = new Fetcher(InetAddress::getAllByName);

  /** A script that the engine cannot stop ends the process, and Lambda starts another. */
  private final ScriptRunner scripts = new ScriptRunner(() -> Runtime.getRuntime().halt(1));

  /** Loads the engine before the snapshot, and so outside any script's second. */
  public SandboxFunction() {
    ScriptRunner.warmUp();
    fetcher.warmUp();
    DeferredText sample = new DeferredText.Joined(List.of(new DeferredText.Plain("")));
    answer(Json.OWN.write(new SandboxRequest(sample, 0, List.of())));
  }

  @Override
  public void handleRequest(InputStream input, OutputStream output, Context context)
      throws IOException {
    output.write(answer(new String(input.readAllBytes(), UTF_8)).getBytes(UTF_8));
  }

  private String answer(String event) {
    // The schedule that keeps the snapshot sends no text.
    if (!Json.OWN.tree(event).has("text")) {
      return "{}";
    }
    return Json.OWN.write(
        new Evaluation(Json.OWN.read(event, SandboxRequest.class), scripts, fetcher).result());
  }
}
