package dev.kickstand.dashboard.declared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.Map;
import java.util.function.Function;

/**
 * A declared setting's own fields, as one item.
 *
 * @param id empty where the form is the whole section
 */
public record WholeSettingEditor<S>(
    SettingJson<S> json, FormDefinition form, String id, Function<ObjectNode, ItemSummary> summary)
    implements SettingEditor<S, ObjectNode> {
  /** The fields that a list's items share. */
  public static <S> SettingEditor<S, ?> options(
      SettingDeclaration<S> declared, Function<S, ItemSummary> summary, FormDefinition form) {
    return new WholeSettingEditor<>(
        new SettingJson<>(declared),
        form,
        "all",
        item -> summary.apply(declared.setting().fromJson(item.toString())));
  }

  @Override
  public Setting<S> setting() {
    return json.declared().setting();
  }

  @Override
  public Map<String, ObjectNode> items(S all) {
    return Map.of(id, json.of(all));
  }

  @Override
  public ItemSummary summary(String id, ObjectNode item) {
    return summary.apply(item);
  }

  @Override
  public FormDefinition definition(String id) {
    return form;
  }

  @Override
  public S with(S all, String id, ObjectNode item) {
    return json.edited(all, item, "", form);
  }
}
