package dev.kickstand.store;

/**
 * A stored value.
 *
 * @param revision random, and different after every write
 */
public record Row<T>(Key key, String revision, T value) {}
