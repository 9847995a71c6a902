package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.harness.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** {@code invoke}, held at the point where its {@code sam} has written the file {@code called}. */
record InvokeCall(Path folder, CompletableFuture<Terminal.Result> running)
    implements AutoCloseable {
  static InvokeCall start(Terminal terminal, Path folder, String... arguments) {
    InvokeCall call =
        new InvokeCall(
            folder,
            CompletableFuture.supplyAsync(
                () -> terminal.run(arguments), task -> new Thread(task).start()));
    TestStack.eventually()
        .until(() -> Files.exists(folder.resolve("called")) || call.running.isDone());
    assertThat(call.running.getNow(null)).as("its result, before sam was through").isNull();
    return call;
  }

  String called() throws IOException {
    return Files.readString(folder.resolve("called"));
  }

  @Override
  public void close() throws IOException {
    Files.createFile(folder.resolve("done"));
    running.join().output();
    Files.delete(folder.resolve("done"));
    Files.delete(folder.resolve("called"));
  }
}
