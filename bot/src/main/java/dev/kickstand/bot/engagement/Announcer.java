package dev.kickstand.bot.engagement;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.template.Scene;
import dev.kickstand.bot.template.Template;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Filter;
import java.util.List;
import java.util.Map;

/** Says templates about one event. */
record Announcer(Event event, Channel channel) {
  static <E extends Event> Filter<E> whenOn(Occasion occasion) {
    return (event, channel) -> !channel.settings().get(Greetings.SETTING).on(occasion).disabled();
  }

  void greet(Occasion occasion, User user, Map<String, String> extras) {
    Greetings.Greeting greeting = channel.settings().get(Greetings.SETTING).on(occasion);
    if (!greeting.disabled()) {
      say(greeting.text(), new Scene(channel, event, occasion.key(), user, List.of(), extras));
    }
  }

  static void say(String template, Scene scene) {
    Channel channel = scene.channel();
    String prefix = channel.settings().get(CommandSettings.SETTING).prefix();
    channel.say(Template.of(template).line(new Censor(channel.settings()).of(scene), prefix));
  }
}
