package dev.kickstand.hook;

import dev.kickstand.ChannelId;
import dev.kickstand.aws.StackKey;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Hook;
import dev.kickstand.handler.Settings;
import dev.kickstand.sandbox.call.WebAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the dashboard and the command line do to one channel's hooks. */
public record HookEditor(
    ChannelId channel,
    Settings settings,
    HookStore store,
    Consumer<ChannelId> resubscribe,
    StackKey key,
    Supplier<List<URI>> privateOrigins,
    Clock clock) {
  private static final int MAX_HOOKS = 10;
  private static final int SECRET_BYTES = 32;

  /** What came of adding one. */
  public sealed interface Result {}

  /**
   * It is stored.
   *
   * @param secret never shown again; empty for Discord
   */
  public record Added(HookList.Entry entry, String secret) implements Result {
    @Override
    public String toString() {
      return entry.hook().id();
    }
  }

  /** A message for each wrong field. */
  public record Refused(Map<String, String> problems) implements Result {}

  public List<HookList.Entry> all() {
    return settings.get(HookList.SETTING).entries();
  }

  /** It sends nothing. */
  public Result add(NewHook typed) {
    Map<String, String> problems = typed.problems(privateOrigins.get());
    if (all().size() >= MAX_HOOKS) {
      problems.put(
          "url", "would be one more than the " + MAX_HOOKS + " hooks that a channel can have");
    }
    if (!problems.isEmpty()) {
      return new Refused(problems);
    }
    String id = HexFormat.of().formatHex(Ids.randomBytes(4));
    String owner = HookList.Entry.owner(channel, id);
    String secret =
        typed.format() == Hook.Format.STANDARD
            ? "whsec_" + Base64.getEncoder().encodeToString(Ids.randomBytes(SECRET_BYTES))
            : "";
    HookList.Entry entry =
        new HookList.Entry(
            typed.withId(id),
            shown(WebAddress.parse(typed.url()).orElseThrow()),
            key.seal(typed.url().strip(), owner),
            key.seal(secret, owner),
            null);
    settings.update(HookList.SETTING, all -> all.with(entry));
    resubscribe.accept(channel);
    return new Added(entry, secret);
  }

  public boolean hasAddress(HookList.Entry entry, String url) {
    return key.tryOpen(entry.sealedUrl(), HookList.Entry.owner(channel, entry.hook().id()))
        .filter(url.strip()::equals)
        .isPresent();
  }

  public void remove(Hook hook) {
    settings.update(HookList.SETTING, all -> all.without(hook.id()));
    store.forget(channel, hook.id());
  }

  /** Queues a test, and returns its id. */
  public String test(Hook hook) {
    Instant now = clock.instant();
    String id = Ids.of(Ids.random());
    String body =
        hook.format() == Hook.Format.DISCORD
            ? "This is a test from Kickstand."
            : EventJson.ofTest(id, channel, now);
    sendByHand(HookDelivery.of(id, hook, HookDelivery.TEST, body, now, now));
    return id;
  }

  /** Under its first {@code webhook-id}. False if the attempt is no longer kept. */
  public boolean sendAgain(Hook hook, String position) {
    Optional<HookAttempt> attempt = store.attempt(channel, hook.id(), position);
    attempt.map(HookAttempt::delivery).ifPresent(this::sendByHand);
    return attempt.isPresent();
  }

  /** A hook that was switched off is on again. */
  private void sendByHand(HookDelivery delivery) {
    settings.update(HookList.SETTING, all -> all.switched(delivery.hook(), null));
    store.addByHand(channel, delivery.sentByHand(clock.instant()));
  }

  /** Some services put the key in the host's first label, so a long one is cut too. */
  private static String shown(WebAddress address) {
    return address.origin().replaceFirst("(?<=//)([^.]{4})[^.]{12,}(?=\\..*\\.)", "$1…") + "/…";
  }
}
