package dev.kickstand.local.dev;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.targets.DataFolder;
import dev.kickstand.local.targets.RunningStack;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.Map;
import java.util.function.Function;

/**
 * Takes the commands that must run inside the stack's process. Its port is never the public one.
 */
final class ControlServer implements AutoCloseable {
  private final String accessToken = Ids.random();
  private final Map<String, Function<JsonNode, Object>> actions;
  private final LoopbackServer server;

  ControlServer(Map<String, Function<JsonNode, Object>> actions) {
    this.actions = actions;
    server = new LoopbackServer(0, this::serve);
  }

  void announce(DataFolder folder, boolean live, Map<String, String> environment) {
    RunningStack running =
        new RunningStack(
            ProcessHandle.current().pid(), live, server.origin(), accessToken, environment);
    DataFolder.writePrivately(folder.path().resolve(RunningStack.FILE), Json.OWN.write(running));
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    Function<JsonNode, Object> action = actions.get(request.path().substring(1));
    if (action == null || !Ids.same(request.header("authorization"), accessToken)) {
      return WebResponse.text(403, "the local stack does not take this command");
    }
    try {
      return WebResponse.of(
          200, "application/json", Json.OWN.write(action.apply(Json.OWN.tree(request.text()))));
    } catch (CommandException | IllegalArgumentException e) {
      return WebResponse.text(400, String.valueOf(e.getMessage()));
    }
  }
}
