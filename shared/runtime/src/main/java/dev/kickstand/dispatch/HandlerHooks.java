package dev.kickstand.dispatch;

import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Event;
import dev.kickstand.handler.Hook;
import dev.kickstand.handler.Hooks;
import dev.kickstand.hook.EventJson;
import dev.kickstand.hook.HookDelivery;
import dev.kickstand.hook.HookList;
import dev.kickstand.http.Limits;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The hooks as one attempt of one handler sees them. */
final class HandlerHooks implements Hooks {
  private static final int MAX_POST = 2000;

  private final DispatchContext context;
  private final String handler;
  private final Clock clock;
  private final Map<String, Integer> posts = new HashMap<>();

  HandlerHooks(DispatchContext context, String handler, Clock clock) {
    this.context = context;
    this.handler = handler;
    this.clock = clock;
  }

  @Override
  public List<Hook> wanting(Hook.Format format, String event) {
    return context.channel().settings().get(HookList.SETTING).entries().stream()
        .filter(each -> each.offReason() == null)
        .map(HookList.Entry::hook)
        .filter(hook -> hook.format() == format && hook.events().contains(event))
        .toList();
  }

  @Override
  public void sendEvent(Hook hook) {
    Event event = context.event();
    add(
        Hook.Format.STANDARD,
        hook,
        Ids.of(event.id(), hook.id()),
        EventJson.typeOf(event),
        EventJson.forHook(event));
  }

  @Override
  public void post(Hook hook, String event, String text) {
    String id =
        Ids.of(
            context.event().id(),
            hook.id(),
            handler,
            posts.merge(hook.id(), 1, Integer::sum).toString());
    add(
        Hook.Format.DISCORD,
        hook,
        id,
        event,
        Limits.cut(Limits.notBlank("a post", text), MAX_POST));
  }

  private void add(Hook.Format format, Hook hook, String id, String event, String body) {
    if (hook.format() != format) {
      throw new IllegalArgumentException("the hook " + hook.id() + " is not " + format);
    }
    context
        .channel()
        .writes()
        .output()
        .add(HookDelivery.of(id, hook, event, body, context.event().at(), clock.instant()));
  }
}
