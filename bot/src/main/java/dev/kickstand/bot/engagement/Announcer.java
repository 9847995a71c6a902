package dev.kickstand.bot.engagement;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Filter;
import java.util.List;
import java.util.Map;

/** Says templates about one event. */
record Announcer(Event event, Channel channel) {
  static <E extends Event> Filter<E> whenOn(GreetingType type) {
    return (event, channel) -> !channel.settings().get(Greetings.SETTING).on(type).disabled();
  }

  void greet(GreetingType type, User user, Map<String, String> extras) {
    Greetings.Greeting greeting = channel.settings().get(Greetings.SETTING).on(type);
    if (!greeting.disabled()) {
      say(
          greeting.text(),
          new TemplateContext(channel, event, type.key(), user, List.of(), extras));
    }
  }

  static void say(String template, TemplateContext context) {
    Channel channel = context.channel();
    String prefix = channel.settings().get(CommandSettings.SETTING).prefix();
    channel.say(Template.of(template).line(new Censor(channel.settings()).of(context), prefix));
  }
}
