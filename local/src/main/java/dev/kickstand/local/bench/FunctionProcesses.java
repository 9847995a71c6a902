package dev.kickstand.local.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kickstand.http.Call;
import dev.kickstand.http.Transport;
import dev.kickstand.local.runtime.BareWebhook;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.local.runtime.TaskRoot;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Starts a function's zip under Lambda's runtime client, and looks at the process. */
final class FunctionProcesses implements AutoCloseable {
  private static final int MEMORY_TARGET = 200;

  private final TaskRoot root;
  private final Map<String, String> environment;

  FunctionProcesses(BenchStack stack, String function) throws IOException {
    root =
        TaskRoot.unpack(
            stack.runner.function(function).spec(), Files.createTempDirectory("kickstand-bench"));
    environment = stack.runner.environment(function);
    // So that, as with Kick itself, the bundled key verifies and none is fetched.
    URI key = URI.create(stack.kick.settings().get("KICK_API_URL") + "/public/v1/public-key");
    String pem =
        Transport.standalone().send(Call.of("GET", key)).json().at("/data/public_key").asText();
    root.add("dev/kickstand/kick/public-key.pem", pem.getBytes(UTF_8));
    String floor = BareWebhook.class.getName().replace('.', '/') + ".class";
    try (InputStream code = BareWebhook.class.getResourceAsStream("/" + floor)) {
      root.add(floor, code.readAllBytes());
    }
  }

  /** From now on, instances reach AWS over TLS. The caller closes it. */
  TlsFront overTls() throws IOException {
    TlsFront tls =
        new TlsFront(
            URI.create(requireNonNull(environment.get("AWS_ENDPOINT_URL"))), root.folder());
    environment.putAll(tls.environment());
    return tls;
  }

  PackagedFunction start(PackagedFunction.Start start) throws IOException {
    return PackagedFunction.start(root, environment, start);
  }

  PackagedFunction startFloor() throws IOException {
    Map<String, String> bare = new HashMap<>(environment);
    bare.put("_HANDLER", BareWebhook.class.getName());
    return PackagedFunction.start(root, bare, PackagedFunction.Start.COLD);
  }

  static Figure memory(String function, PackagedFunction instance, String baseline)
      throws IOException {
    long peak = peakMegabytes(instance);
    return new Figure(
        "Peak memory, " + function,
        peak + " MB",
        baseline,
        "under " + MEMORY_TARGET + " MB",
        peak < MEMORY_TARGET);
  }

  /** The resident set's high-water mark. */
  static long peakMegabytes(PackagedFunction instance) throws IOException {
    return Files.readAllLines(Path.of("/proc", Long.toString(instance.process().pid()), "status"))
        .stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000)
        .sum();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root.folder())) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
