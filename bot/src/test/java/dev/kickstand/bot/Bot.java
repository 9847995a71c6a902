package dev.kickstand.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.transfer.CommandImport;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Feature;
import dev.kickstand.handler.Features;
import dev.kickstand.handler.Settings;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestChannel;
import dev.kickstand.testkit.TestEvents;
import java.time.Duration;

/** The whole bot in a test channel, with short ways to talk to it. */
public final class Bot {
  public static final App STOCK = Handlers.app();
  public static final Variables VARIABLES = Variables.of(STOCK);

  public final TestChannel channel;
  private final App app;

  public Bot() {
    this(Platform.KICK);
  }

  public Bot(Platform platform) {
    this(platform, STOCK);
  }

  private Bot(Platform platform, App app) {
    this.app = app;
    channel = new TestChannel(platform, app);
  }

  /** The stock bot with more features. */
  public static Bot with(Feature... more) {
    return new Bot(Platform.KICK, Features.load(more));
  }

  public CommandImport read(String file) {
    return Transfer.read(TextFile.of(file.getBytes(UTF_8)), app);
  }

  /** What the bot says to a moderator's line, or nothing. */
  public String mod(String line) {
    return only(channel.chat(Role.MODERATOR, line));
  }

  /** What the bot says to a viewer's line, or nothing. */
  public String viewer(String line) {
    return only(channel.chat(line));
  }

  public String from(String name, String line) {
    return only(channel.chat(name, line));
  }

  public String hear(Event event) {
    return only(channel.deliver(event));
  }

  /** What a command with this response says to a viewer who gives it these arguments. */
  public String render(String response, String arguments) {
    mod("!delcom !t");
    assertThat(mod("!addcom !t -cd=0 " + response)).isEqualTo("Added !t.");
    return from("Ann", "!t " + arguments);
  }

  public TestEvents events() {
    return channel.events();
  }

  public Settings settings() {
    return channel.settings();
  }

  public String export() {
    return Transfer.export(app, settings(), channel.asChannel().memory());
  }

  public void waitSeconds(long seconds) {
    channel.advance(Duration.ofSeconds(seconds));
  }

  public static String only(Outcome outcome) {
    assertThat(outcome.said()).hasSizeLessThan(2);
    return String.join("", outcome.said());
  }
}
