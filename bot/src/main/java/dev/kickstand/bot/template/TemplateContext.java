package dev.kickstand.bot.template;

import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import java.util.List;
import java.util.Map;

/**
 * What a template is filled in from.
 *
 * @param name the command, timer or greeting, after which a bare {@code $(count)} is named
 * @param user whom it is about
 * @param arguments what they typed
 * @param extras the variables that only this kind of message has
 */
public record TemplateContext(
    Variables variables,
    Channel channel,
    Event event,
    String name,
    User user,
    List<String> arguments,
    Map<String, String> extras) {}
