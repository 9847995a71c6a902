package dev.kickstand.dashboard.editor;

import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.handler.Setting;
import java.util.Map;
import java.util.Optional;

/**
 * The items within one setting, each of which is edited by itself.
 *
 * @param <S> the setting
 * @param <T> an item
 */
public interface SettingEditor<S, T> {
  Setting<S> setting();

  /** By id, in the order in which they are listed. */
  Map<String, T> items(S all);

  ItemSummary summary(String id, T item);

  FormDefinition definition(String id);

  /** What whoever has just saved the item may not expect, as a sentence. */
  default Optional<String> remark(T item) {
    return Optional.empty();
  }

  /**
   * Replaces the item that has this id.
   *
   * @throws InvalidInputException if it is unfit to store
   */
  S with(S all, String id, T item);

  /** An editor whose items come and go. A new item has the empty id. */
  interface Open<S, T> extends SettingEditor<S, T> {
    ItemKind<T> kind();

    S without(S all, String id);
  }
}
