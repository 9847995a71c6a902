package dev.kickstand.bot.moderation.links;

import dev.kickstand.bot.moderation.text.Span;

/**
 * A link in a line. Its parts are in lower case but otherwise as typed, so that a look-alike of an
 * allowed host is another host.
 *
 * @param path empty, or all that follows the host and port
 */
public record Link(String host, String path, Span span) {}
