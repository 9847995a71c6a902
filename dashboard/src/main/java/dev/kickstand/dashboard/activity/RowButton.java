package dev.kickstand.dashboard.activity;

/**
 * Something that can be done about an entry.
 *
 * @param action the path that it posts to
 * @param target what it acts on, which the action checks against the stored entry
 * @param name the same for people
 */
public record RowButton(String action, String label, String target, String name, String question) {}
