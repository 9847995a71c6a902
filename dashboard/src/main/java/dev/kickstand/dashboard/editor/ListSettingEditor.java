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
import java.util.function.Function;

/** A setting that is a list, in which each item is known by its name. */
public abstract class ListSettingEditor<S, T extends Record> implements SettingEditor.Open<S, T> {
  private final SettingDeclaration<S> declared;

  private final Function<S, List<T>> list;
  private final Function<List<T>, S> ofList;
  private final Function<T, String> name;

  protected ListSettingEditor(
      SettingDeclaration<S> declared,
      Function<S, List<T>> list,
      Function<List<T>, S> ofList,
      Function<T, String> name) {
    this.declared = declared;
    this.list = list;
    this.ofList = ofList;
    this.name = name;
  }

  /** The names that no other item may have, by the field that they are typed in. */
  protected abstract Map<String, List<String>> uniqueNames(T item);

  @Override
  public Setting<S> setting() {
    return declared.setting();
  }

  @Override
  public Map<String, T> items(S all) {
    Map<String, T> items = new LinkedHashMap<>();
    list.apply(all).stream()
        .sorted(Comparator.comparing(name, String.CASE_INSENSITIVE_ORDER))
        .forEach(item -> items.put(name.apply(item), item));
    return items;
  }

  @Override
  public S with(S all, String id, T item) {
    List<T> items = new ArrayList<>(list.apply(all));
    if (id.isEmpty() && items.contains(item)) {
      // The form was sent twice.
      return all;
    }
    Map<String, String> problems = clashes(item, list.apply(without(all, id)));
    declared
        .problems(ofList.apply(List.of(item)))
        .forEach((path, problem) -> problems.put(path.replaceFirst("^\\w+\\[0]\\.", ""), problem));
    InvalidInputException.ifAny(problems);
    if (id.isEmpty()) {
      items.add(item);
      Map<String, String> ofTheList = declared.problems(ofList.apply(items));
      ofTheList.keySet().removeIf(path -> path.contains("["));
      InvalidInputException.ifAny(ofTheList);
    } else {
      items.replaceAll(each -> name.apply(each).equals(id) ? item : each);
    }
    return ofList.apply(items);
  }

  @Override
  public S without(S all, String id) {
    return ofList.apply(
        list.apply(all).stream().filter(each -> !name.apply(each).equals(id)).toList());
  }

  private Map<String, String> clashes(T item, List<T> others) {
    Map<String, String> owners = new HashMap<>();
    for (T other : others) {
      uniqueNames(other)
          .values()
          .forEach(names -> names.forEach(each -> owners.put(Words.fold(each), name.apply(other))));
    }
    Map<String, String> problems = new LinkedHashMap<>();
    new TreeMap<>(uniqueNames(item))
        .descendingMap()
        .forEach(
            (field, names) -> {
              for (String each : names) {
                String owner = owners.putIfAbsent(Words.fold(each), name.apply(item));
                if (owner != null) {
                  problems.putIfAbsent(
                      field,
                      "The name %s is taken by the %s %s.".formatted(each, kind().noun(), owner));
                }
              }
            });
    return problems;
  }
}
