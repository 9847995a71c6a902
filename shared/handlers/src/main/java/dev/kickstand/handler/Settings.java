package dev.kickstand.handler;

import java.util.function.UnaryOperator;

/** One channel's settings. An edit applies from the next event. Kickstand implements it. */
public interface Settings {
  /**
   * The value, or the setting's default. It is cached until it changes, so filters may call this.
   */
  <T> T get(Setting<T> setting);

  /** Something built from a setting, such as a matcher. It is built again only after a change. */
  <T, R> R get(Setting.Derived<T, R> derived);

  /**
   * Replaces the whole value or nothing, and returns the new one. The change is applied again if
   * someone else edited in between; if it throws, nothing is stored.
   */
  <T> T update(Setting<T> setting, UnaryOperator<T> change);
}
