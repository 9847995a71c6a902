package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Settings;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What a feature's page is given, by the dashboard or by a test. */
public record ChannelPageRequest(
    ChannelId channel,
    Instant now,
    Settings settings,
    Memory memory,
    Function<Ledger, Balances> ledgers,
    String search,
    UnaryOperator<String> fields,
    Supplier<byte[]> upload,
    Consumer<String> chat)
    implements PageRequest {
  @Override
  public Balances balances(Ledger ledger) {
    return ledgers.apply(ledger);
  }

  @Override
  public String field(String name) {
    return fields.apply(name).strip();
  }

  @Override
  public byte[] file() {
    return upload.get();
  }

  @Override
  public void say(String text) {
    chat.accept(text);
  }
}
