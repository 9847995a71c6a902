package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.local.harness.TestStack;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** More channels than one page of the table holds. */
class ManyChannelsIT {
  private static final int CHANNELS = 1001;

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack().withoutPolling();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @Test
  void statusGivesEachOneLineWithTheTroubledOnesLast(@TempDir Path folder) {

    stack
        .operator()
        .workers()
        .each(
            IntStream.rangeClosed(1, CHANNELS).iterator(),
            n -> {
              ChannelId id = ChannelId.kick(500_000 + n);
              stack
                  .stores()
                  .channels()
                  .watch(id, new User(id.userId(), "crowd" + n, "Crowd"), id.toString());
            });
    stack.stores().channels().connect(ChannelId.kick(7), new User("7", "grantless", "Grantless"));

    String status = aws.run(folder, "status").output();
    assertThat(status).contains("1 connected, 1001 watched, 1 in need of attention");
    assertThat(status.lines().filter(line -> line.startsWith("  kick:")))
        .hasSize(CHANNELS + 1)
        .last()
        .asString()
        .contains("grantless", "needs reconnect");
  }
}
