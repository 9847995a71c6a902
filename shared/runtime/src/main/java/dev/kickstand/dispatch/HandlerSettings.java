package dev.kickstand.dispatch;

import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.function.UnaryOperator;

/**
 * The settings that a handler gets.
 *
 * @param beforeEdit stores what the batch has decided under the settings as they were
 */
record HandlerSettings(Settings stored, Runnable beforeEdit) implements Settings {
  @Override
  public <T> T get(Setting<T> setting) {
    return stored.get(setting);
  }

  @Override
  public <T, R> R get(Setting.Derived<T, R> derived) {
    return stored.get(derived);
  }

  @Override
  public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
    beforeEdit.run();
    return stored.update(setting, change);
  }
}
