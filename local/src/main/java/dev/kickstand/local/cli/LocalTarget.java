package dev.kickstand.local.cli;

import dev.kickstand.json.Json;
import dev.kickstand.local.dev.Joining;
import dev.kickstand.local.dev.Running;
import dev.kickstand.work.Report;
import java.util.Map;

/** A stack that {@code dev} is running. */
record LocalTarget(Running running) implements Target {
  @Override
  public Map<String, String> environment() {
    return running.environment();
  }

  @Override
  public Report.Summary run(String function) {
    return Json.OWN.read(running.ask("run", function), Report.Summary.class);
  }

  /** In the stack's own process, which holds the sockets that events may come over. */
  @Override
  public String admit(Joining joining) {
    return running.ask("connect", joining).asText();
  }
}
