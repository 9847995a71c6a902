package dev.kickstand.bot.moderation;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Registration;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time that the registered filter takes for one line, with every rule on. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 2,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
public class ModerationBenchmark {
  @Param({"100", "10000"})
  public int words;

  /** Each regex is run by itself, so their cost grows with their number. */
  @Param({"0", "3"})
  public int regexes;

  private Registration<?> moderation;
  private Channel channel;
  private List<ChatMessage> lines;
  private int next;

  @Setup
  public void setUp() {
    App app = new App();
    Moderation.register(app);
    TestChannel chat = TestChannel.kick(app);
    lines = Workload.prepare(chat, words, regexes);
    moderation = app.registrations().get(0);
    channel = chat.asChannel();
  }

  @Benchmark
  public boolean line() {
    next = (next + 1) % lines.size();
    return moderation.accepts(lines.get(next), channel, false);
  }
}
