package dev.kickstand.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles every example of released-examples.txt, each in the least that makes it a class. */
final class CompiledExamples implements AutoCloseable {
  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^==> (.*?)\n(.*?)(?=^==> |\\z)");

  /** The package that the examples which are whole files declare. */
  private static final String PACKAGE = "dev.kickstand.bot";

  /** Each type is imported under the name that it was released with. */
  private static final String FRAGMENT =
      """
      package dev.kickstand.bot;

      import static java.nio.charset.StandardCharsets.UTF_8;

      import dev.kickstand.Platform;
      import dev.kickstand.api.Deadline;
      import dev.kickstand.api.TokenSource;
      import dev.kickstand.bot.command.BuiltIn;
      import dev.kickstand.bot.command.Cooldown;
      import dev.kickstand.event.Followed;
      import dev.kickstand.handler.Permission;
      import dev.kickstand.kick.KickClient;
      import dev.kickstand.kick.KickEvent;
      import dev.kickstand.kick.KickSignatureVerifier;
      import dev.kickstand.twitch.TwitchClient;
      import dev.kickstand.twitch.TwitchPollUpdate;
      import java.time.Duration;
      import java.util.List;

      public class %s extends dev.kickstand.released.ExampleScope {
        final Factories KickClient = new Factories();
        final Factories TwitchClient = new Factories();
        final Factories KickSignatureVerifier = new Factories();

        public void run() {
          %s
        }
      }
      """;

  private final URLClassLoader loader;

  CompiledExamples(Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    try (InputStream file = getClass().getResourceAsStream("/released-examples.txt")) {
      for (MatchResult example :
          EXAMPLE.matcher(new String(file.readAllBytes(), UTF_8)).results().toList()) {
        String name = className(example.group(1));
        Path source = folder.resolve(name + ".java");
        arguments.add(Files.writeString(source, source(name, example.group(2))).toString());
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  /** By its heading, such as {@code README.md 1}. */
  ExampleScope fragment(String heading) throws ReflectiveOperationException {
    return (ExampleScope) type(className(heading)).getConstructor().newInstance();
  }

  Class<?> type(String simpleName) throws ClassNotFoundException {
    return loader.loadClass(PACKAGE + "." + simpleName);
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  private static String source(String name, String example) {
    if (example.startsWith("package ")) {
      return example;
    }
    boolean statements = example.strip().endsWith(";") || example.strip().endsWith("}");
    return FRAGMENT.formatted(name, statements ? example : "result = " + example + ";");
  }

  private static String className(String heading) {
    return heading.replaceAll("\\W", "_");
  }
}
