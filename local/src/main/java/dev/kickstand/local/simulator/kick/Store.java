package dev.kickstand.local.simulator.kick;

import static java.util.Objects.requireNonNull;

import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Guards the world with one lock, and writes it to its file whenever it has changed. */
final class Store {
  private final @Nullable Path file;
  private final World world;
  private String saved = "";

  Store(@Nullable Path file) {
    this.file = file;
    this.world = file != null && Files.exists(file) ? load(file) : World.atFirstStart();
  }

  /**
   * The work must not wait on the network: a webhook's receiver may be calling back for the key.
   */
  synchronized <T> T apply(Function<World, T> work) {
    try {
      return work.apply(world);
    } finally {
      if (file != null) {
        save(file);
      }
    }
  }

  void change(Consumer<World> work) {
    Boolean unused =
        apply(
            locked -> {
              work.accept(locked);
              return true;
            });
  }

  private static World load(Path file) {
    try {
      return Json.OWN.read(Files.readString(file), World.class);
    } catch (IOException | MalformedJsonException e) {
      throw new IllegalStateException(
          "cannot read " + file + "; delete it to start the simulated Kick afresh", e);
    }
  }

  private void save(Path target) {
    String json = Json.OWN.write(world);
    if (json.equals(saved)) {
      return;
    }
    try {
      Path draft = target.toAbsolutePath().resolveSibling(target.getFileName() + ".new");
      Files.createDirectories(requireNonNull(draft.getParent()));
      Files.move(Files.writeString(draft, json), target, StandardCopyOption.ATOMIC_MOVE);
      saved = json;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + target, e);
    }
  }
}
