package dev.kickstand.bot.template;

import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.VariableContext;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The context that an {@link Expansion} gives a variable. */
record VariableUse(
    TemplateContext message, ArgumentValues arguments, RandomGenerator random, Lookups lookups)
    implements VariableContext {
  /** The look-ups that the whole message shares, if an expansion is calling. */
  static Lookups lookupsOf(VariableContext use) {
    return use instanceof VariableUse own ? own.lookups : new Lookups(use.channel());
  }

  @Override
  public Channel channel() {
    return message.channel();
  }

  @Override
  public Event event() {
    return message.event();
  }

  @Override
  public String messageName() {
    return message.name();
  }

  @Override
  public User user() {
    return message.user();
  }

  @Override
  public List<String> input() {
    return message.arguments();
  }

  @Override
  public Optional<Controls.StreamInfo> stream() {
    return lookups.stream();
  }
}
