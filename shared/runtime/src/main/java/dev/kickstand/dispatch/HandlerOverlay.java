package dev.kickstand.dispatch;

import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Overlay;
import dev.kickstand.overlay.OverlayMessage;
import dev.kickstand.overlay.OverlayState;
import java.time.Clock;

/** The overlay as one attempt of one handler sees it. */
final class HandlerOverlay implements Overlay {
  private final DispatchContext context;
  private final String handler;
  private final Clock clock;
  private int sent;

  HandlerOverlay(DispatchContext context, String handler, Clock clock) {
    this.context = context;
    this.handler = handler;
    this.clock = clock;
  }

  @Override
  public boolean isWatched(View view) {
    return context.channel().settings().get(OverlayState.SETTING).isWatched(view, clock.instant());
  }

  @Override
  public void send(View view, Object message) {
    String id = Ids.of(context.event().id(), handler, Integer.toString(sent++));
    if (isWatched(view)) {
      context.channel().writes().output().add(OverlayMessage.of(view, id, message));
    }
  }
}
