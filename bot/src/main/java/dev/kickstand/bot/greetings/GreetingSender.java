package dev.kickstand.bot.greetings;

import dev.kickstand.bot.announce.Announcer;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Filter;
import java.util.List;
import java.util.Map;

/** Says the greetings for one event. */
record GreetingSender(Variables variables, Event event, Channel channel) {
  static <E extends Event> Filter<E> whenOn(GreetingType type) {
    return (event, channel) -> !channel.settings().get(Greetings.SETTING).on(type).disabled();
  }

  void greet(GreetingType type, User user, Map<String, String> extras) {
    Greetings.Greeting greeting = channel.settings().get(Greetings.SETTING).on(type);
    if (!greeting.disabled()) {
      Announcer.say(
          greeting.text(),
          new TemplateContext(variables, channel, event, type.key(), user, List.of(), extras));
    }
  }
}
