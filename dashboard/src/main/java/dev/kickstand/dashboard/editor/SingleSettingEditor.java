package dev.kickstand.dashboard.editor;

import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.Map;
import java.util.function.Function;

/** Some of a setting's own fields, as one item. */
public record SingleSettingEditor<S extends Record>(
    SettingDeclaration<S> declared, Function<S, ItemSummary> summary, FormDefinition fields)
    implements SettingEditor<S, S> {
  @Override
  public Setting<S> setting() {
    return declared.setting();
  }

  @Override
  public Map<String, S> items(S all) {
    return Map.of("all", all);
  }

  @Override
  public ItemSummary summary(String id, S item) {
    return summary.apply(item);
  }

  @Override
  public FormDefinition definition(String id) {
    return fields;
  }

  @Override
  public S with(S all, String id, S item) {
    Map<String, String> problems = declared.problems(item);
    problems
        .keySet()
        .removeIf(
            path -> fields.fields().stream().noneMatch(field -> path.startsWith(field.path())));
    InvalidInputException.ifAny(problems);
    return item;
  }
}
