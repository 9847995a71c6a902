package dev.kickstand.dispatch;

import dev.kickstand.channel.History;
import dev.kickstand.effect.Effect;
import dev.kickstand.hook.HookDelivery;
import dev.kickstand.outbox.DeferredLine;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.overlay.OverlayMessage;
import java.util.List;

/** Takes what handlers say and ask for. A retry repeats the ids, by which it must be taken once. */
public interface HandlerOutput {
  /** A reply to an event that is no chat line is an ordinary line, but for the flag. */
  void add(OutboxLine line, boolean isReply);

  void add(DeferredLine line);

  void add(OverlayMessage message);

  void add(HookDelivery delivery);

  void add(Effect effect);

  void add(History.Entry entry);

  /** The writes that must succeed before a handler counts as done. */
  List<Runnable> pendingWork();

  /** The writes that may go beside the claims. */
  List<Runnable> pendingRecords();
}
