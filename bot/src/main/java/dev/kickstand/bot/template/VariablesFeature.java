package dev.kickstand.bot.template;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.handler.App;
import java.util.List;
import java.util.stream.Stream;

/** The stock variables, which are spelled as Nightbot and StreamElements spell them. */
public final class VariablesFeature extends StockFeature {
  public VariablesFeature() {
    super("variables", 200);
  }

  @Override
  public void register(App app) {

    Stream.of(
            ChatVariables.all(),
            CountVariables.all(),
            ChannelVariables.all(),
            TextVariables.all(),
            RandomVariables.all(),
            TimeVariables.all())
        .flatMap(List::stream)
        .forEach(app::variable);
  }
}
