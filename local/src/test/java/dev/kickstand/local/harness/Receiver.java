package dev.kickstand.local.harness;

import dev.kickstand.handler.Hook;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.NewHook;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * A hook's receiver on loopback. Each path is one, and answers 200 unless a test says otherwise.
 */
public final class Receiver implements AutoCloseable {
  private final List<LoopbackServer.Request> requests = new CopyOnWriteArrayList<>();
  private final Map<String, Supplier<WebResponse>> answers = new ConcurrentHashMap<>();
  private final LoopbackServer server = new LoopbackServer(0, this::answer);

  public String origin() {
    return server.origin().toString();
  }

  public void answer(String path, Supplier<WebResponse> answer) {
    answers.put(path, answer);
  }

  public void answer(String path, int status) {
    answer(path, () -> WebResponse.text(status, ""));
  }

  public List<LoopbackServer.Request> at(String path) {
    return requests.stream().filter(request -> request.path().equals(path)).toList();
  }

  public HookEditor.Added add(
      Streamer streamer, String path, Hook.Format format, String role, String... events) {
    return (HookEditor.Added)
        streamer
            .stack()
            .stores()
            .hookEditor(streamer.record())
            .add(new NewHook(origin() + path, format, List.of(events), role));
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse answer(LoopbackServer.Request request) {
    requests.add(request);
    return answers.getOrDefault(request.path(), () -> WebResponse.text(200, "")).get();
  }
}
