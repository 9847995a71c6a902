package dev.kickstand.local.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import dev.kickstand.emulator.template.FunctionSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Runs a function as Lambda does: each call in a process that has no other, with an empty
 * environment and a capped heap. A process that ends or runs out of time is replaced.
 */
final class ProcessPool implements RequestStreamHandler, AutoCloseable {
  private static final String HEAP = "-Xmx128m";
  private static final int MOST_IDLE = 3;

  private final FunctionSpec spec;
  private final Deque<Process> idle = new ArrayDeque<>();
  private final Set<Process> all = ConcurrentHashMap.newKeySet();
  private final Set<Process> starting = ConcurrentHashMap.newKeySet();

  ProcessPool(FunctionSpec spec) {
    this.spec = spec;
  }

  @Override
  public void handleRequest(InputStream input, OutputStream output, Context context)
      throws IOException {
    Process process = take();
    // As on Lambda, starting does not count towards the timeout.
    if (starting.remove(process)) {
      String unused = process.inputReader(UTF_8).readLine();
    }
    CompletableFuture<Void> call = new CompletableFuture<>();
    // A slow call has the next process started, so that a second call need not wait for that.
    after(Duration.ofMillis(300), call, this::keepOneReady);
    after(spec.timeout(), call, process::destroyForcibly);
    try {
      input.transferTo(process.getOutputStream());
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      String answer = process.inputReader(UTF_8).readLine();
      if (answer == null) {
        throw new IOException("its process ended");
      }
      output.write(answer.getBytes(UTF_8));
      giveBack(process);
    } finally {
      call.complete(null);
    }
  }

  @Override
  public void close() {
    all.forEach(Process::destroyForcibly);
  }

  private static void after(Duration delay, CompletableFuture<Void> call, Runnable action) {
    CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS)
        .execute(
            () -> {
              if (!call.isDone()) {
                action.run();
              }
            });
  }

  private synchronized Process take() {
    keepOneReady();
    return idle.removeFirst();
  }

  private synchronized void keepOneReady() {
    idle.removeIf(process -> !process.isAlive());
    if (idle.isEmpty()) {
      idle.add(start());
    }
  }

  private synchronized void giveBack(Process process) {
    idle.addFirst(process);
    if (idle.size() > MOST_IDLE) {
      idle.removeLast().destroyForcibly();
    }
  }

  private Process start() {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                FunctionProcess.class.getName(),
                spec.handlerClass())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // Java needs the first to find a folder whose name is not ASCII, and Windows the second.
    builder.environment().keySet().removeIf(name -> !name.matches("(?i)LANG|LC_ALL|SystemRoot"));
    try {
      Process process = builder.start();
      all.add(process);
      starting.add(process);
      Future<?> unused =
          process
              .onExit()
              .thenAccept(
                  ended -> {
                    all.remove(ended);
                    starting.remove(ended);
                  });
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
