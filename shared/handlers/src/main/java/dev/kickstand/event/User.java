package dev.kickstand.event;

/**
 * An account on a platform. Key on the id: the names change, and can be blank.
 *
 * @param login the name in the channel's address, in lower case
 * @param name the name shown in chat
 */
public record User(String id, String login, String name) {}
