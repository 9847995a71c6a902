package dev.kickstand.local.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.json.Json;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.wiring.StoreWiring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The processor's zip alone, on full batches of one channel's chat, with every filter on. */
record ProcessorBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
  private static final int TARGET = 500;

  void run() throws IOException {
    User owner = stack.connect("busy");
    ChatGenerator chatter = new ChatGenerator();
    chatter.turnFiltersOn(stack, owner, size);
    List<String> batches = new ArrayList<>();
    for (int i = 0; i < size.of(1000); i++) {
      IntStream.range(0, FifoQueue.BATCH).forEach(line -> stack.chat(owner, chatter.line()));
      stack
          .batches("EventsQueue", FifoQueue.BATCH)
          .forEach(batch -> batches.add(Json.OWN.write(batch)));
    }
    try (FunctionProcesses instances = new FunctionProcesses(stack, "processor");
        PackagedFunction processor = instances.start(PackagedFunction.Start.PRIMED)) {
      double fresh = FunctionProcesses.peakMegabytes(processor);
      double processing = 0;
      double calling = 0;
      int warmUp = batches.size() / 5;
      for (int i = 0; i < batches.size(); i++) {
        long start = System.nanoTime();
        JsonNode answer = processor.invoke(batches.get(i));
        processing += i < warmUp ? 0 : Timings.since(start);
        Bench.require(
            answer.path("batchItemFailures").isEmpty(), "the processor answered " + answer);
        double bare = Timings.of(() -> bareCalls(new ChannelId(Platform.KICK, owner.id())));
        calling += i < warmUp ? 0 : bare;
      }
      Bench.require(
          processor.output().stream().noneMatch(line -> line.contains("eventId")),
          "a line was not ordinary, or came late");
      double lines = (batches.size() - warmUp) * 1000.0 * FifoQueue.BATCH;
      report.accept(
          new Figure(
              "One channel, filters on, processor alone",
              String.format(Locale.ROOT, "%.0f lines a second", lines / processing),
              String.format(Locale.ROOT, "its three table calls alone %.0f", lines / calling),
              "at least " + TARGET,
              lines / processing >= TARGET));
      report.accept(
          FunctionProcesses.memory(
              "processor", processor, String.format(Locale.ROOT, "after priming %.0f MB", fresh)));
    }
  }

  /** Two reads and a write, as a batch makes. */
  private void bareCalls(ChannelId channel) {
    StoreWiring stores = new StoreWiring(stack.invocation());
    stores.channels().find(channel);
    stores.channels().find(channel);
    stores.recentChat().add(channel, Set.of("chat.message.sent"), 1, 1, List.of());
  }
}
