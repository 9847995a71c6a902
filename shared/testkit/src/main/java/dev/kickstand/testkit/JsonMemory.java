package dev.kickstand.testkit;

import dev.kickstand.handler.Memory;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Memory for one attempt. Values go through JSON, so a test notices one that cannot be stored. */
final class JsonMemory implements Memory {
  private static final int MAX_BYTES = 8 * 1024;
  private static final int MAX_UPDATES = 25;

  private final World world;
  private final Progress progress;
  private final Recorder recorder;
  private final Map<String, Integer> turns = new HashMap<>();

  record Value(String json, Instant expires) {}

  JsonMemory(World world, Progress progress, Recorder recorder) {
    this.world = world;
    this.progress = progress;
    this.recorder = recorder;
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    recorder.memoryCalls++;
    return Optional.ofNullable(world.memory.get(key))
        .filter(value -> world.now.isBefore(value.expires()))
        .map(value -> Json.OWN.read(value.json(), type));
  }

  @Override
  public <T> T update(String key, Class<T> type, Function<Optional<T>, T> change) {
    return updateUntil(key, type, Instant.MAX, change);
  }

  @Override
  public <T> T update(String key, Class<T> type, Duration keep, Function<Optional<T>, T> change) {
    return updateUntil(key, type, world.now.plus(keep), change);
  }

  private <T> T updateUntil(
      String key, Class<T> type, Instant expires, Function<Optional<T>, T> change) {
    String turn = turns.merge(key, 1, Integer::sum) + " " + key;
    String json = progress.updates.get(turn);
    if (json == null) {
      if (progress.updates.size() == MAX_UPDATES) {
        throw new IllegalStateException(
            "a handler may update memory " + MAX_UPDATES + " times for one event");
      }
      // Json.OWN writes ASCII, so characters are bytes.
      json = Json.OWN.write(change.apply(get(key, type)));
      if (json.length() > MAX_BYTES) {
        throw new IllegalArgumentException("the value of '" + key + "' is over 8 KiB of JSON");
      }
      world.memory.put(key, new Value(json, expires));
      progress.updates.put(turn, json);
    }
    return Json.OWN.read(json, type);
  }
}
