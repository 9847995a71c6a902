package dev.kickstand.dashboard.editor;

/**
 * What can be added to a list.
 *
 * @param noun what one item is called
 * @param emptyListHint what to say while there is none
 */
public record ItemKind<T>(String noun, T blank, String emptyListHint) {}
