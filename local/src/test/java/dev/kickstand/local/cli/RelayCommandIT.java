package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.points.Points;
import dev.kickstand.handler.Balances;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class RelayCommandIT {
  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  private final Streamer target = stack.connect(Platform.TWITCH);
  private final String to = "twitch:" + target.account().login();

  private Terminal.Result relay(String action, String from, String... more) {
    return aws.run(
        folder,
        Stream.concat(Stream.of("relay", action, "--from", from, "--to", to), Stream.of(more))
            .toArray(String[]::new));
  }

  @BeforeAll
  static void keepAwayFromTheQuotasMidnight() {
    stack.skipToNoon();
  }

  @Test
  void aRelayIsAddedChangedShownAndRemoved() {
    Streamer source = stack.connect(Platform.KICK);
    String from = source.id().toString();

    assertThat(relay("add", "kick:" + source.account().login(), "--bots", "one,Two").output())
        .contains(from, "[KICK] name: text");
    assertThat(relay("add", from, "--prefix", "K:", "--banned-words", "drop").output())
        .contains("drop the line", "one, two");
    assertThat(relay("add", from, "--prefix", "!say").cause())
        .contains("--prefix: must begin with");
    source.chat("hello");
    assertThat(target.heard()).containsExactly("K: viewer: hello");
    assertThat(aws.run(folder, "status", "--channel", from).output())
        .contains("1 relayed, 0 skipped");

    relay("remove", from).output();
    source.chat("unheard");
    assertThat(target.heard()).hasSize(1);
    assertThat(relay("list", from).output()).startsWith("No relays");
    assertThat(relay("remove", from).cause()).contains("there is no relay from " + from);
  }

  @Test
  void aBackupBringsBalancesBackUnlessTheyAreDeclined() throws IOException {
    Balances balances = stack.stores().balances(target.id(), Points.LEDGER);
    LongFunction<List<Balances.Account>> ann =
        points ->
            List.of(
                new Balances.Account(
                    "7", "ann", Map.of(Points.POINTS, points, Points.MINUTES, 5L)));
    balances.putAll(ann.apply(100));
    Files.writeString(
        folder.resolve("points.json"), aws.run(folder, "export", "--channel", to).output());
    balances.putAll(ann.apply(1));

    assertThat(aws.run(folder, "export", "--channel", to, "--without-balances").output())
        .doesNotContain("\"balances\"");
    assertThat(aws.run(folder, "import", "commands", "points.json", "--dry-run").output())
        .contains("balances of kickstand-points: 1 viewer on " + target.id().platform().key());
    aws.run(folder, "import", "commands", "points.json", "--channel", to, "--without-balances")
        .output();
    assertThat(balances.all()).isEqualTo(ann.apply(1));
    assertThat(aws.run(folder, "import", "commands", "points.json", "--channel", to).output())
        .contains("are set to the backup's");
    assertThat(balances.all()).isEqualTo(ann.apply(100));
  }

  @Test
  void aBackupBringsARelayBack() throws IOException {
    Streamer source = stack.connect(Platform.KICK);
    String from = source.id().toString();
    relay("add", from, "--prefix", "K:").output();
    Files.writeString(
        folder.resolve("backup.json"), aws.run(folder, "export", "--channel", to).output());
    relay("remove", from).output();

    assertThat(
            new Terminal(folder, stack.clock)
                .run("import", "commands", "backup.json", "--dry-run")
                .output())
        .contains("relay from kick:" + source.account().login());
    assertThat(aws.run(folder, "import", "commands", "backup.json", "--channel", to).output())
        .contains(source.account().login() + " is added.");

    source.chat("hello");
    assertThat(target.heard()).containsExactly("K: viewer: hello");
  }

  @Test
  void aVideosIdKeepsItsCaseAndStatusShowsTheQuota() {
    String from = "youtube:" + stack.simulators().youTube().live("@tube").videoId();
    relay("add", from).output();
    assertThat(aws.run(folder, "run", "ticker").output()).contains("1 YouTube polls");
    assertThat(aws.run(folder, "relay", "list").output())
        .contains(from, "6 of 10000 units used today");

    stack.simulators().youTube().exhaustQuota();
    stack.clock.advance(Duration.ofSeconds(2));

    assertThat(aws.run(folder, "run", "ticker").cause()).contains("quotaExceeded");
    assertThat(aws.run(folder, "status").output())
        .contains("blocked: YouTube answered quotaExceeded");
    assertThat(relay("add", "youtube:no").cause()).contains("--from: must be youtube: and then");
  }
}
