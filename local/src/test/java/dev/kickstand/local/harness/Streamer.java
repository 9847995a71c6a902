package dev.kickstand.local.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.History;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.local.http.Browser;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Simulator;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;

/** One channel on a simulated platform, and what can be made to happen in it. */
public record Streamer(TestStack stack, Simulator platform, User account) {
  public ChannelId id() {
    return new ChannelId(platform.platform(), account.id());
  }

  /** Goes through the OAuth flow in a new browser, and returns the callback's answer. */
  public HttpResponse<String> signIn(AccountRole role) {
    Browser browser = new Browser();
    return browser.get(browser.consent(stack.runner().origin(), platform, account, role));
  }

  /** Makes an event happen, and returns the webhook's status for each delivery. */
  public List<Integer> trigger(String event, String user, Role role, String text) {
    return platform.trigger(new Simulator.Trigger(event, account, user, role, text));
  }

  public void chat(String text) {
    chat("viewer", Role.VIEWER, text);
  }

  public void chat(String user, Role role, String text) {
    assertThat(trigger("chat", user, role, text)).isNotEmpty().containsOnly(200);
  }

  /** A delivery that verifies, and has not been made. */
  public Simulator.SignedDelivery sign(String event, String text) {
    return platform.sign(new Simulator.Trigger(event, account, "viewer", Role.VIEWER, text));
  }

  /** Has the stock bot remove lines with this word. */
  public Streamer banning(String word) {
    settings().update(WordList.SETTING, list -> list.banning(List.of(word)));
    return this;
  }

  /** The notes in the channel's history, newest first. */
  public List<History.Note> notes() {
    return stack.stores().history().of(id()).flatMap(entry -> entry.notes().stream()).toList();
  }

  public List<Parking.Listed> parked() {
    return stack.stores().parking().in(id()).toList();
  }

  public int replay() {
    return stack.stores().parking().replay(id(), event -> true, Deadline.none(), () -> {});
  }

  /** All that the bot has posted here, once the queues are empty. */
  public List<String> heard() {
    stack.settle();
    return stack.posted(id());
  }

  public ChannelRecord record() {
    return stack.stores().channels().find(id()).orElseThrow();
  }

  public StoredSettings settings() {
    return stack.stores().settings(record());
  }

  public Optional<Grant> grant() {
    return stack.grantStore().find(GrantId.of(id()));
  }
}
