package dev.kickstand.dashboard.editor;

import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A setting that is a list, in which each item is known by its name. */
public abstract class ListSettingEditor<S, T extends Record> implements SettingEditor.Open<S, T> {
  private final SettingDeclaration<S> declared;

  protected ListSettingEditor(SettingDeclaration<S> declared) {
    this.declared = declared;
  }

  protected abstract List<T> list(S all);

  protected abstract S of(List<T> items);

  protected abstract String nameOf(T item);

  /** The names that no other item may have, by the field that they are typed in. */
  protected abstract Map<String, List<String>> uniqueNames(T item);

  @Override
  public Setting<S> setting() {
    return declared.setting();
  }

  @Override
  public Map<String, T> items(S all) {
    Map<String, T> items = new LinkedHashMap<>();
    list(all).stream()
        .sorted(Comparator.comparing(this::nameOf, String.CASE_INSENSITIVE_ORDER))
        .forEach(item -> items.put(nameOf(item), item));
    return items;
  }

  @Override
  public S with(S all, String id, T item) {
    List<T> items = new ArrayList<>(list(all));
    if (id.isEmpty() && items.contains(item)) {
      // The form was sent twice.
      return all;
    }
    Map<String, String> problems = clashes(item, list(without(all, id)));
    declared
        .problems(of(List.of(item)))
        .forEach((path, problem) -> problems.put(path.replaceFirst("^\\w+\\[0]\\.", ""), problem));
    InvalidInputException.ifAny(problems);
    if (id.isEmpty()) {
      items.add(item);
      Map<String, String> ofTheList = declared.problems(of(items));
      ofTheList.keySet().removeIf(path -> path.contains("["));
      InvalidInputException.ifAny(ofTheList);
    } else {
      items.replaceAll(each -> nameOf(each).equals(id) ? item : each);
    }
    return of(items);
  }

  @Override
  public S without(S all, String id) {
    return of(list(all).stream().filter(each -> !nameOf(each).equals(id)).toList());
  }

  private Map<String, String> clashes(T item, List<T> others) {
    Map<String, String> owners = new HashMap<>();
    for (T other : others) {
      uniqueNames(other)
          .values()
          .forEach(names -> names.forEach(name -> owners.put(Words.fold(name), nameOf(other))));
    }
    Map<String, String> problems = new LinkedHashMap<>();
    new TreeMap<>(uniqueNames(item))
        .descendingMap()
        .forEach(
            (field, names) -> {
              for (String name : names) {
                String owner = owners.putIfAbsent(Words.fold(name), nameOf(item));
                if (owner != null) {
                  problems.putIfAbsent(
                      field, "The name %s is taken by the %s %s.".formatted(name, noun(), owner));
                }
              }
            });
    return problems;
  }
}
