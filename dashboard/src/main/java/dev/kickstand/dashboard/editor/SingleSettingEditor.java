package dev.kickstand.dashboard.editor;

import dev.kickstand.bot.settings.Checked;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.handler.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Some of a setting's own fields, as one item. */
public record SingleSettingEditor<S extends Record & Checked>(
    Setting<S> setting, Function<S, ItemSummary> summary, FormDefinition fields)
    implements SettingEditor<S, S> {
  @Override
  public Map<String, S> items(S all) {
    return Map.of("all", all);
  }

  @Override
  public ItemSummary card(String id, S item) {
    return summary.apply(item);
  }

  @Override
  public FormDefinition definition(String id) {
    return fields;
  }

  @Override
  public S with(S all, String id, S item) {
    Map<String, String> problems = new LinkedHashMap<>(item.problems());
    problems
        .keySet()
        .removeIf(
            path -> fields.fields().stream().noneMatch(field -> path.startsWith(field.path())));
    InvalidInputException.ifAny(problems);
    return item;
  }
}
