package dev.kickstand.simulator;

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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Guards a simulator's state with one lock, and writes it to its file whenever it has changed. */
public final class Store<W> {
  private final @Nullable Path file;
  private final W state;
  private String saved = "";

  public Store(@Nullable Path file, Class<W> type, Supplier<W> atFirstStart) {
    this.file = file;
    this.state = file != null && Files.exists(file) ? load(file, type) : atFirstStart.get();
  }

  /**
   * The work must not wait on the network: a webhook's receiver may be calling back for the key.
   */
  public synchronized <T> T apply(Function<W, T> work) {
    try {
      return work.apply(state);
    } finally {
      if (file != null) {
        save(file);
      }
    }
  }

  public void change(Consumer<W> work) {
    Boolean unused =
        apply(
            locked -> {
              work.accept(locked);
              return true;
            });
  }

  private static <W> W load(Path file, Class<W> type) {
    try {
      return Json.OWN.read(Files.readString(file), type);
    } catch (IOException | MalformedJsonException e) {
      throw new IllegalStateException(
          "cannot read " + file + "; delete it to start the simulator afresh", e);
    }
  }

  private void save(Path target) {
    String json = Json.OWN.write(state);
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
