package dev.kickstand.dashboard.declared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.handler.Setting;
import java.util.Map;

/**
 * A declared setting's own fields, as one item.
 *
 * @param id empty where the form is the whole section
 */
record WholeSettingEditor<S>(SettingJson<S> json, FormDefinition form, String id, String title)
    implements SettingEditor<S, ObjectNode> {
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
    return new ItemSummary(title, form.describe(item, 0));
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
