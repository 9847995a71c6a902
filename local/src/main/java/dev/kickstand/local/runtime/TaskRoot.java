package dev.kickstand.local.runtime;

import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A function's zip, unpacked as Lambda would. A file added to the folder hides the same in a jar.
 */
public record TaskRoot(FunctionSpec function, Path folder) {
  public static TaskRoot unpack(FunctionSpec function, Path folder) {
    Path zip = ProjectFolder.path().resolve(function.codeUri());
    try (FileSystem packed = FileSystems.newFileSystem(zip);
        Stream<Path> files = Files.walk(packed.getPath("/"))) {
      TaskRoot root = new TaskRoot(function, folder);
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        root.add(file.toString().substring(1), Files.readAllBytes(file));
      }
      return root;
    } catch (IOException e) {
      throw new CommandException("cannot unpack " + zip + "; mvn package builds it", e);
    }
  }

  public void add(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }
}
