package dev.kickstand.local.runtime;

import dev.kickstand.local.ProjectFolder;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The command that starts AWS's runtime interface client, whose jars the build sets aside. */
final class RuntimeClient {
  private static final String PACKAGE = "com.amazonaws.services.lambda.runtime.api.client";

  private RuntimeClient() {}

  /** With Lambda's choice of compiler and collector, and the function's memory. */
  static List<String> command(TaskRoot root, String handler) throws IOException {
    Path jars = ProjectFolder.path().resolve("local/target/runtime-client");
    Path hosts = root.folder().resolve("hosts");
    if (!Files.exists(hosts)) {
      Files.writeString(hosts, "127.0.0.1 localhost\n");
    }
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:MaxRAM=" + root.function().property("MemorySize").asInt(128) + "m",
        "-XX:MaxRAMPercentage=85",
        "-Dfile.encoding=UTF-8",
        "-Dorg.crac.Core.Compat=com.amazonaws.services.lambda.crac",
        "-D" + PACKAGE + ".runtimeapi.NativeClient.JNI=" + nativeLibrary(jars, root.folder()),
        // Only the names in this file resolve, so a call meant for a real host fails instead of
        // leaving.
        "-Djdk.net.hosts.file=" + hosts,
        "-cp",
        jars.resolve("*").toString(),
        PACKAGE + ".AWSLambda",
        handler);
  }

  /**
   * Left to itself, the client unpacks it to one path in /tmp, where two starts crash each other.
   */
  private static Path nativeLibrary(Path jars, Path folder) throws IOException {
    String machine = System.getProperty("os.arch").equals("aarch64") ? "aarch_64" : "x86_64";
    String name = "libaws-lambda-jni.linux-" + machine + ".so";
    Path library = folder.resolve(name);
    if (!Files.exists(library)) {
      try (FileSystem jar =
          FileSystems.newFileSystem(jars.resolve("aws-lambda-java-runtime-interface-client.jar"))) {
        Files.copy(jar.getPath("jni", name), library);
      }
    }
    return library;
  }
}
