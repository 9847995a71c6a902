package dev.kickstand.local.targets;

import dev.kickstand.crypto.Ids;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.log.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Where a local stack keeps its tables, queued messages and key. One stack uses it at a time. */
public final class DataFolder implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;

  public DataFolder(Path folder, boolean live) {
    path = folder.toAbsolutePath().normalize();
    try {
      Files.createDirectories(path);
      lock =
          FileChannel.open(
              path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        throw new CommandException(
            "another stack is running on " + path + "; stop it, or choose another --data");
      }
      Path mark = path.resolve("live");
      if (live) {
        Files.writeString(mark, "");
      } else if (Files.exists(mark)) {
        // A simulator would refuse the real refresh tokens, and that would end their grants.
        throw new CommandException(
            path
                + " holds the grants of real accounts; use it with --live, or choose another --data");
      }
    } catch (IOException e) {
      throw new CommandException(
          "cannot use " + path + " as the data folder: " + Log.describe(e), e);
    }
  }

  /** Simulated and real accounts are kept apart. */
  public static Path usual(boolean live) {
    return ProjectFolder.ofLauncher().resolve(".kickstand").resolve(live ? "live" : "simulated");
  }

  public Path path() {
    return path;
  }

  /** Made once, and the same ever after. */
  public String generatedSecret(String logicalId) {
    Path file = path.resolve(logicalId + ".secret");
    if (!Files.exists(file)) {
      writePrivately(file, Ids.random());
    }
    try {
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw new CommandException("cannot read " + file + ": " + Log.describe(e), e);
    }
  }

  /** A temporary file is readable by its owner alone, and moving it in place is all or nothing. */
  public static void writePrivately(Path file, String text) {
    try {
      Path draft = Files.writeString(Files.createTempFile(file.getParent(), "draft", null), text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new CommandException("cannot write " + file + ": " + Log.describe(e), e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      Files.deleteIfExists(path.resolve(RunningStack.FILE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
