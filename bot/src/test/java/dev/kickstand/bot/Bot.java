package dev.kickstand.bot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Settings;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestChannel;
import dev.kickstand.testkit.TestEvents;
import java.time.Duration;

/** The whole bot in a test channel, with short ways to talk to it. */
public final class Bot {
  public final TestChannel channel;

  public Bot() {
    this(Platform.KICK);
  }

  public Bot(Platform platform) {
    channel = new TestChannel(platform, Handlers.app());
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
    return Transfer.export(settings(), channel.asChannel().memory());
  }

  public void waitSeconds(long seconds) {
    channel.advance(Duration.ofSeconds(seconds));
  }

  public static String only(Outcome outcome) {
    assertThat(outcome.said()).hasSizeLessThan(2);
    return String.join("", outcome.said());
  }
}
