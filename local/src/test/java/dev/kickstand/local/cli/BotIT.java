package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.History;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.Chat;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The bot that deploys, on real queues and tables, set up as a streamer and an operator would. */
class BotIT {
  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;
  private final Streamer streamer = stack.connect(Platform.KICK);
  private int linesRead;

  @Test
  void moderatorsManageCommandsInChatAndEachEditAppliesToTheNextLine() {
    streamer.chat("!addcom !hi Not for viewers to add");
    streamer.chat("!hi");
    assertThat(news()).isEmpty();

    moderator("!addcom !hi -cd=0 Hello, $(user)");
    streamer.chat("!hi");
    moderator("!editcom !hi Welcome, $(touser)");
    streamer.chat("!hi @Ada");
    moderator("!delcom !hi");
    streamer.chat("!hi");
    assertThat(news()).hasSize(5).containsSubsequence("Hello, viewer", "Welcome, Ada");
  }

  @Test
  void aCooldownIsSilentUntilItEnds() {
    setUp("!addcom !hi -cd=120 Hello, $(user)");
    streamer.chat("ada", Role.VIEWER, "!hi");
    streamer.chat("bob", Role.VIEWER, "!hi");
    assertThat(news()).containsExactly("Hello, ada");
    stack.clock.advance(Duration.ofSeconds(121));
    streamer.chat("bob", Role.VIEWER, "!hi");
    assertThat(news()).containsExactly("Hello, bob");
  }

  @Test
  void aRetryCountsOnce() {
    setUp("!addcom !deaths -cd=0 Deaths: $(count)");
    // All of the SDK's own tries fail, and again as the batch ends, after the counter has been
    // raised.
    stack.aws().next(6, AwsInterceptor.call("processor", "SendMessage"), AwsInterceptor.DOWN);
    streamer.chat("!deaths");
    streamer.chat("!deaths");
    assertThat(news()).containsExactly("Deaths: 1", "Deaths: 2");
    assertThat(stack.logs())
        .anyMatch(
            line ->
                line.path("message").asText().equals("a message failed, and will come again")
                    && line.path("channel").asText().equals(streamer.id().toString()));
  }

  @Test
  void moderationEscalatesAndARemovedLineCallsNoCommand() {
    run("import", "words", write("turnip\n")).output();
    moderator("!filters words penalty delete timeout ban");
    moderator("turnip");
    streamer.chat("pest", Role.VIEWER, "!ping ＴＵＲＮＩＰ");
    assertThat(news()).doesNotContain("Pong!").anyMatch(line -> line.startsWith("@pest"));
    assertThat(deleted()).containsExactly("!ping ＴＵＲＮＩＰ");
    assertThat(bans()).isEmpty();

    streamer.chat("pest", Role.VIEWER, "turnip again");
    stack.settle();
    assertThat(bans()).extracting(Chat.Ban::timeout).containsExactly(Duration.ofMinutes(10));

    stack.clock.advance(Duration.ofSeconds(31));
    streamer.chat("pest", Role.VIEWER, "turnip once more");
    stack.settle();
    assertThat(bans()).extracting(Chat.Ban::timeout).containsExactly(Duration.ofMinutes(10), null);
    assertThat(deleted()).hasSize(3);
  }

  @Test
  void aTimerSpeaksOnlyWhileLiveAndAfterEnoughLines() {
    setUp(
        """
        {"kickstand": 1, "settings": {"timers": {"timers": [
          {"name": "rules", "messages": ["Be kind"], "intervalMinutes": 5, "minLines": 2}]}}}""");
    streamer.trigger("online", "viewer", Role.VIEWER, "Live");
    assertThat(afterTick()).doesNotContain("Be kind");
    streamer.chat("one");
    assertThat(afterTick()).isEmpty();
    streamer.chat("two");
    assertThat(afterTick()).containsExactly("Be kind");

    streamer.trigger("offline", "viewer", Role.VIEWER, "");
    streamer.chat("three");
    streamer.chat("four");
    assertThat(afterTick()).isEmpty();
  }

  @Test
  void aFollowFloodIsSummedUp() {
    IntStream.rangeClosed(1, 20)
        .forEach(n -> streamer.trigger("follow", "fan" + n, Role.VIEWER, ""));
    assertThat(news()).hasSize(5).startsWith("Thanks for the follow, fan1!");
    assertThat(afterTick()).singleElement().asString().contains("fan6");
    assertThat(afterTick()).isEmpty();
  }

  @Test
  void aRedemptionIsAcceptedAndAnsweredOnce() {
    setUp(
        """
        {"kickstand": 1, "settings": {"rewards": {"rules": [
          {"reward": "Hydrate", "reply": "$(user) says drink $(input)", "decision": "accept"}]}}}""");
    streamer.trigger("redeem", "ada", Role.VIEWER, "tea");
    // The acceptance comes back from Kick as a second event.
    TestStack.eventually()
        .until(
            () ->
                stack.stores().statistics().of(streamer.id()).eventsByHour().values().stream()
                        .mapToLong(count -> count)
                        .sum()
                    == 2);
    assertThat(news()).containsExactly("ada says drink tea");
    assertThat(stack.stores().history().of(streamer.id()).flatMap(entry -> entry.notes().stream()))
        .extracting(History.Note::action)
        .containsExactly("reward-accepted");
  }

  @Test
  void aFeatureWithoutItsScopeIsOffAndStatusSaysWhy() {
    stack.kick().quirks().withheldScopes = Set.of("moderation:chat_message:manage");
    streamer.signIn(AccountRole.STREAMER);
    run("import", "words", write("turnip\n")).output();
    streamer.chat("!ping turnip");
    assertThat(news()).containsExactly("Pong!");
    assertThat(deleted()).isEmpty();
    assertThat(run("status").output())
        .contains(
            "moderation is off: not granted moderation:chat_message:manage",
            stack.uri("/oauth/kick/authorize").toString());
  }

  @Test
  void holdsTwoThousandCommandsAndRefusesMore() {
    assertThat(
            run(
                    "import",
                    "commands",
                    write(
                        lines(
                            2000,
                            n -> "!addcom !c" + n + " Answer " + n + " " + noise(n).repeat(4))))
                .output())
        .contains("2,000 added");
    assertThat(run("import", "commands", write("!addcom !more One too many")).cause())
        .contains("2000");
    streamer.chat("!c2000");
    streamer.chat("!more");
    assertThat(news()).singleElement().asString().startsWith("Answer 2000");
  }

  @Test
  void holdsFiftyThousandWordsAndRefusesMore() {
    assertThat(run("import", "words", write(lines(50_000, BotIT::noise))).output())
        .contains("50,000 added");
    assertThat(streamer.record().settings().get(WordList.SETTING.name()).parts()).isGreaterThan(1);
    assertThat(run("import", "words", write("turnip\n")).cause()).containsPattern("50,?000");
    streamer.chat("turnip");
    streamer.chat("so " + noise(50_000));
    stack.settle();
    assertThat(deleted()).containsExactly("so " + noise(50_000));
    assertThat(run("import", "words", write("turnip\n"), "--replace").output())
        .contains("1 added, 1 in all");
  }

  @Test
  void anExportCarriesEverythingToAnotherChannel() {
    setUp("!addcom !deaths -c=40 Смертей: $(count)");
    run("import", "words", write("turnip\n迷惑\n")).output();
    moderator("!filters links on");
    streamer.chat("!deaths");
    stack.settle();
    String backup = run("export").output();

    Streamer heir = stack.connect(Platform.KICK);
    String name = "kick:" + heir.account().login();
    assertThat(aws.run(folder, "import", "commands", write(backup), "--channel", name).output())
        .contains("1 added", "settings restored");
    assertThat(aws.run(folder, "export", "--channel", name).output())
        .isEqualTo(backup)
        .contains("迷惑");
    heir.chat("!deaths");
    assertThat(heir.heard()).containsExactly("Смертей: 42");
  }

  private void moderator(String text) {
    streamer.chat("mod", Role.MODERATOR, text);
  }

  private void setUp(String file) {
    run("import", "commands", write(file)).output();
  }

  private String write(String text) {
    return aws.terminal(folder).write("input.txt", text);
  }

  private Terminal.Result run(String... arguments) {
    return aws.run(
        folder,
        Stream.concat(Stream.of(arguments), Stream.of("--channel", streamer.id().toString()))
            .toArray(String[]::new));
  }

  /** What the bot has said since this was last asked. */
  private List<String> news() {
    List<String> all = streamer.heard();
    List<String> fresh = all.subList(linesRead, all.size());
    linesRead = all.size();
    return fresh;
  }

  private List<String> afterTick() {
    stack.settle();
    stack.clock.advance(Duration.ofMinutes(6));
    assertThat(stack.run("ticker").problems()).isEmpty();
    return news();
  }

  private List<String> deleted() {
    Chat chat = stack.kick().chat();
    return chat.lines().stream()
        .filter(
            line ->
                line.channel().equals(streamer.id())
                    && chat.deletedMessageIds().contains(line.messageId()))
        .map(Simulator.ChatLine::text)
        .toList();
  }

  private List<Chat.Ban> bans() {
    return stack.kick().chat().bans().stream()
        .filter(ban -> ban.channel().equals(streamer.id()))
        .toList();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(joining("\n"));
  }

  /** Letters that do not compress, so that a list of them outgrows one item. */
  private static String noise(int seed) {
    return new SplittableRandom(seed)
        .ints(14, 'a', 'z' + 1)
        .mapToObj(Character::toString)
        .collect(joining());
  }
}
