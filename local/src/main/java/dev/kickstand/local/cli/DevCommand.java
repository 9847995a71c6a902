package dev.kickstand.local.cli;

import dev.kickstand.bot.Handlers;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.dev.DevStack;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "dev",
    description = "Runs the whole stack on this machine, against simulated platforms.")
final class DevCommand extends BaseCommand {
  @Option(names = "--port", paramLabel = "PORT", description = "Default: 3000.")
  int port = 3000;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where channels and settings are kept. Default: a folder under .kickstand.")
  @Nullable Path data;

  @Option(names = "--live", description = "Uses the platforms that the environment and .env name.")
  boolean live;

  @Option(
      names = "--json-logs",
      description = "Prints the functions' JSON lines instead of readable ones.")
  boolean jsonLogs;

  @Override
  public void run() {
    if (port < 0 || port > 65_535) {
      throw new CommandException("--port must be from 0 to 65535, not " + port);
    }

    try (DevStack stack =
        new DevStack(new DevStack.Options(port, data, live, jsonLogs), out(), shell())) {
      Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
      stack.start(Handlers.app());
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
