package dev.kickstand.bot.announce;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.handler.Channel;
import java.time.Duration;

/** Says a channel's own message about an event. */
public final class Announcer {
  private static final Duration SAY_WITHIN = Duration.ofMinutes(10);

  private Announcer() {}

  public static void say(String template, TemplateContext context) {
    Channel channel = context.channel();
    String prefix = channel.settings().get(CommandSettings.SETTING).prefix();
    Template.of(template)
        .send(new Censor(channel.settings()).of(context), prefix, false, SAY_WITHIN);
  }
}
