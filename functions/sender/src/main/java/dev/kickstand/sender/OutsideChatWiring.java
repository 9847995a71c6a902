package dev.kickstand.sender;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import dev.kickstand.hook.HookCaller;
import dev.kickstand.hook.HookQueue;
import dev.kickstand.hook.HookWorker;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.DeferredLine;
import dev.kickstand.outbox.DeferredLineWorker;
import dev.kickstand.outbox.DroppedLineCounter;
import dev.kickstand.outbox.Sandbox;
import dev.kickstand.outbox.SandboxPermits;
import dev.kickstand.overlay.Connections;
import dev.kickstand.overlay.OverlayQueue;
import dev.kickstand.overlay.OverlayWorker;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.StoreWiring;
import java.util.Optional;

/**
 * The graph of a batch's workers that call no platform: those of the sandbox and of the overlay.
 */
final class OutsideChatWiring {
  private final Stack stack;
  private final Log log;
  private final StoreWiring stores;
  private final Sandbox sandbox;
  private final SandboxPermits permits;
  private final Connections connections;
  private final ExtraBatches extraBatches;

  OutsideChatWiring(
      InvocationContext invocation,
      Sandbox sandbox,
      AccountQuota quota,
      Connections connections,
      ExtraBatches extraBatches) {
    this.stack = invocation.stack();
    this.log = invocation.log();
    this.stores = new StoreWiring(invocation);
    this.sandbox = sandbox;
    long named = stack.environment().wholeNumber("SANDBOX_CONCURRENCY", 0).orElse(0L);
    this.permits =
        new SandboxPermits(
            stack.table(Resource.DEDUPE_TABLE),
            () -> named > 0 ? named : SandboxPermits.forQuota(quota.get(log)),
            stack.clock());
    this.connections = connections;
    this.extraBatches = extraBatches;
  }

  /** Absent for a group of chat lines. */
  Optional<GroupWorker> worker(String group) {
    if (DeferredLine.isGroup(group)) {
      DroppedLineCounter dropped = new DroppedLineCounter(stores.statistics(), stack.metrics());
      return Optional.of(
          new DeferredLineWorker(
              sandbox,
              permits,
              stores::privateOrigins,
              extraBatches,
              stores.outbox(),
              stores.history(),
              dropped,
              stack.clock(),
              log));
    }
    if (OverlayQueue.isGroup(group)) {
      return Optional.of(
          new OverlayWorker(
              stores.channels(),
              stores::settings,
              stores.recentAlerts(),
              connections,
              stack.workers(),
              stack.clock()));
    }
    if (HookQueue.isGroup(group)) {
      HookCaller caller =
          new HookCaller(sandbox, permits, stores::privateOrigins, extraBatches, log);
      return Optional.of(
          new HookWorker(
              stores.channels(),
              stores::settings,
              stores.hookStore(),
              caller,
              stack.key(),
              OutsideChatWiring::sign,
              stack.clock(),
              log));
    }
    return HookQueue.isTimerGroup(group)
        ? Optional.of(stores.hookStore().queue()::takeTimer)
        : Optional.empty();
  }

  static String sign(String secret, String id, long timestamp, String body) {
    try {
      return new Webhook(secret).sign(id, timestamp, body);
    } catch (EmptyWebhookSecretException | WebhookSigningException e) {
      throw new IllegalStateException("a hook's delivery cannot be signed", e);
    }
  }
}
