package dev.kickstand.local.bench;

import dev.kickstand.emulator.Cloud;
import dev.kickstand.local.CommandException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Runs the benchmarks, each on a stack of its own. All are bounded, and all stay on loopback. */
public record Bench(Cloud cloud, Size size, Consumer<Figure> report) {
  /** What can be measured by itself. */
  public enum Part {
    WEBHOOK,
    PROCESSOR,
    REPLY,
    WAVE,
    SCALE,
    COMMUNITY,
    COST
  }

  /** Divides every number of repeats. Only full size gives figures worth reading. */
  public record Size(int divisor) {
    public static final Size FULL = new Size(1);

    int of(int repeats) {
      return Math.max(1, repeats / divisor);
    }
  }

  public void run(Part part) {
    try {
      switch (part) {
        case WEBHOOK ->
            on(new BenchStack(cloud), stack -> new WebhookBench(stack, size, report).run());
        case PROCESSOR ->
            on(new BenchStack(cloud), stack -> new ProcessorBench(stack, size, report).run());
        case REPLY -> on(new BenchStack(cloud), stack -> new ReplyBench(stack, size, report).run());
        case WAVE -> {
          Cloud distant = WaveBench.distant(cloud);
          on(new BenchStack(distant), stack -> new WaveBench(stack, size, report).run());
          on(
              new BenchStack(distant, WaveBench.MORE_WORKERS),
              stack -> new WaveBench(stack, size, report).runWithMoreWorkers());
        }
        case SCALE -> new ScaleBench(cloud, size, report).run();
        case COMMUNITY ->
            on(
                new BenchStack(WaveBench.distant(cloud)),
                stack -> new GiveawayBench(stack, size, report).run());
        case COST -> on(new BenchStack(cloud), stack -> new CostBench(stack, size, report).run());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted", e);
    }
  }

  private interface Measurement {
    void take(BenchStack stack) throws IOException, InterruptedException;
  }

  private static void on(BenchStack stack, Measurement measurement)
      throws IOException, InterruptedException {
    try (stack) {
      measurement.take(stack);
    }
  }

  /** A figure counts only if the work behind it succeeded. */
  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new CommandException("the benchmark cannot go on: " + otherwise);
    }
  }
}
