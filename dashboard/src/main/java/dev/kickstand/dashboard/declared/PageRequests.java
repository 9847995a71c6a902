package dev.kickstand.dashboard.declared;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.dispatch.ChannelPageRequest;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Settings;
import dev.kickstand.http.Limits;
import dev.kickstand.outbox.Outbox;
import java.time.Clock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes what a feature's page is given. */
public record PageRequests(
    Function<ChannelId, Memory> memory,
    BiFunction<ChannelId, Ledger, Balances> balances,
    Outbox outbox,
    Clock clock) {
  private static final int LONGEST_SEARCH = 100;

  public PageRequest view(ChannelId channel, Settings settings, String search) {
    return request(
        channel,
        settings,
        Limits.cut(search.strip(), LONGEST_SEARCH),
        SubmittedForm.NOTHING,
        text -> {
          throw new IllegalStateException("only a page's action may say something");
        });
  }

  PageRequest action(PageContext context) {
    String press = "page-" + Ids.shortRandom();
    return request(
        context.id(),
        context.settings(),
        "",
        context.posted(),
        text -> outbox.post(Ids.random(), press, context.id(), text, null));
  }

  private PageRequest request(
      ChannelId channel,
      Settings settings,
      String search,
      SubmittedForm posted,
      Consumer<String> chat) {
    return new ChannelPageRequest(
        channel,
        clock.instant(),
        settings,
        memory.apply(channel),
        ledger -> balances.apply(channel, ledger),
        search,
        posted::text,
        posted::file,
        chat);
  }
}
