package dev.kickstand.dashboard.editor;

import static java.util.Objects.requireNonNull;

import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.handler.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Changes one item. It is compared with what the form showed inside the update, so two tabs cannot
 * overwrite each other, and a change to any other item is no conflict.
 *
 * @param seen the item's fingerprint when the form was opened
 */
record ItemEdit<S, T>(SettingEditor<S, T> editor, Settings settings, String id, String seen) {
  /** Someone else has changed or deleted the item since the form was opened. */
  static final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Conflict() {
      super(null, null, false, false);
    }
  }

  /** The item as it is stored, or a blank one if it is new. */
  Optional<T> item() {
    return itemIn(settings.get(editor.setting()));
  }

  /** Returns the item as it was saved. */
  T save(Map<String, String> typed) {
    return write(typed, true);
  }

  /** Sets one switch, whatever else has changed. */
  T toggle(Field onOffSwitch, boolean on) {
    return write(Map.of(onOffSwitch.path(), on ? FieldType.ON : ""), false);
  }

  void delete(SettingEditor.Open<S, T> open) {
    settings.update(
        editor.setting(),
        all -> {
          itemIn(all).ifPresent(this::requireUnchanged);
          return open.without(all, id);
        });
  }

  private T write(Map<String, String> typed, boolean guarded) {
    AtomicReference<T> saved = new AtomicReference<>();
    settings.update(
        editor.setting(),
        all -> {
          T stored = itemIn(all).orElseThrow(Conflict::new);
          FormDefinition.Reading<T> reading = editor.definition(id).read(typed, stored);
          if (guarded && !isNew() && !reading.item().equals(stored)) {
            requireUnchanged(stored);
          }
          saved.set(reading.item());
          return put(all, reading);
        });
    return requireNonNull(saved.get());
  }

  /** Reports the unreadable fields together with the wrong ones, so that one try finds them all. */
  private S put(S all, FormDefinition.Reading<T> reading) {
    try {
      S after = editor.with(all, id, reading.item());
      InvalidInputException.ifAny(reading.problems());
      return after;
    } catch (InvalidInputException rejected) {
      Map<String, String> problems = new LinkedHashMap<>(rejected.problems());
      problems.putAll(reading.problems());
      throw new InvalidInputException(problems);
    }
  }

  boolean isNew() {
    return id.isEmpty() && editor instanceof SettingEditor.Open;
  }

  private Optional<T> itemIn(S all) {
    return id.isEmpty() && editor instanceof SettingEditor.Open<S, T> open
        ? Optional.of(open.kind().blank())
        : Optional.ofNullable(editor.items(all).get(id));
  }

  private void requireUnchanged(T stored) {
    if (!editor.definition(id).fingerprint(stored).equals(seen)) {
      throw new Conflict();
    }
  }
}
