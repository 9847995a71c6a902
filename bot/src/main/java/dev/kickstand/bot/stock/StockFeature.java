package dev.kickstand.bot.stock;

import dev.kickstand.event.Role;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.Feature;
import java.time.Duration;

/** A feature of the stock bot, which gives way to a developer's own. */
public abstract class StockFeature implements Feature {
  private static final Duration USUAL_COOLDOWN = Duration.ofSeconds(5);

  private final String name;
  private final int order;

  protected StockFeature(String name, int order) {
    this.name = name;
    this.order = order;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int order() {
    return order;
  }

  @Override
  public final boolean isReplaceable() {
    return true;
  }

  /** Starts a command whose answer differs for each viewer. */
  protected static ChatCommand.Builder personal(String name, String description) {
    return ChatCommand.named(name, description).userCooldown(USUAL_COOLDOWN);
  }

  /** Starts a command whose answer is the same for everyone. */
  protected static ChatCommand.Builder shared(String name, String description) {
    return ChatCommand.named(name, description).cooldown(USUAL_COOLDOWN);
  }

  protected static ChatCommand.Builder forModerators(String name, String description) {
    return ChatCommand.named(name, description).role(Role.MODERATOR).evenWhenLate();
  }
}
