package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.handler.Setting;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;

/** A new streamer, connected and signed in. */
public record Owner(Streamer streamer, Visitor visitor) {
  public static Owner on(Platform platform, TestStack stack) {
    Owner owner = new Owner(stack.stranger(platform), new Visitor(stack));
    assertThat(owner.visitor.signIn(owner.streamer).text()).contains("is connected");
    return owner;
  }

  public Tab open(String page) {
    return visitor.open(streamer, page);
  }

  Tab addCommand(String name, String response) {
    return open("commands/edit").set("name", name).set("response", response).press("Save");
  }

  <T> T stored(Setting<T> setting) {
    return streamer.settings().get(setting);
  }

  Tab addModerator(Streamer person) {
    return open("moderators").set("name", person.account().login()).press("Add");
  }

  /** Links another platform's channel, as its owner would. */
  Tab link(Streamer other) {
    return visitor.consent(open("account").link("Link"), other);
  }
}
