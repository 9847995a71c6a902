package dev.kickstand.local.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The share of the processors that a virtual machine's host gives to others, which slows every
 * call.
 */
record StolenTime(long stolen, long total) {
  private static final Path STAT = Path.of("/proc/stat");

  /** The eighth number of the first line. See proc_stat(5). */
  private static final int STEAL = 7;

  /** All zero where the system does not say. */
  static StolenTime now() {
    try {
      long[] ticks =
          Stream.of(Files.readAllLines(STAT).get(0).split(" +", -1))
              .skip(1)
              .limit(STEAL + 1)
              .mapToLong(Long::parseLong)
              .toArray();
      return new StolenTime(ticks[STEAL], LongStream.of(ticks).sum());
    } catch (IOException e) {
      return new StolenTime(0, 0);
    }
  }

  /** To follow a figure that was measured since this was read. */
  String since() {
    StolenTime now = now();
    return now.total == total
        ? ""
        : "; the host took " + 100 * (now.stolen - stolen) / (now.total - total) + "% of the CPU";
  }
}
