package dev.kickstand.dashboard.transfer;

import dev.kickstand.channel.StoredSettings;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.function.UnaryOperator;

/**
 * Settings that update one setting only while it is at a revision, and else throw {@link
 * InvalidInputException}.
 */
record RevisionCheckedSettings(StoredSettings settings, Setting<?> guarded, String revision)
    implements Settings {
  @Override
  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  @Override
  public <T, R> R get(Setting.Derived<T, R> derived) {
    return settings.get(derived);
  }

  @Override
  public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
    return settings.update(
        setting,
        old -> {
          if (setting.name().equals(guarded.name())
              && !settings.revision(guarded).equals(revision)) {
            throw new InvalidInputException(guarded.name(), "has changed");
          }
          return change.apply(old);
        });
  }
}
