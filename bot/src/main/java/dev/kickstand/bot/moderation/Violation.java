package dev.kickstand.bot.moderation;

/**
 * A rule that a line breaks.
 *
 * @param why for moderators and not for chat: it may quote a banned word or a viewer's link
 */
public record Violation(Rule rule, String why) {}
