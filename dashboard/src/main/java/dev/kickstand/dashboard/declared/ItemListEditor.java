package dev.kickstand.dashboard.declared;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.editor.ItemKind;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.json.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The list of records in a declared setting. An item is known by its first field. */
record ItemListEditor<S>(SettingJson<S> json, String list, FormDefinition form)
    implements SettingEditor.Open<S, ObjectNode> {
  private static final int MAX_ID = 80;

  @Override
  public Setting<S> setting() {
    return json.declared().setting();
  }

  @Override
  public ItemKind<ObjectNode> kind() {
    String noun =
        json.declared().labelOf(list + "[]").map(SettingDeclaration.Label::text).orElse("item");
    return new ItemKind<>(noun, Json.OWN.object(), "");
  }

  @Override
  public Map<String, ObjectNode> items(S all) {
    Map<String, ObjectNode> items = new LinkedHashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (JsonNode item : json.of(all).path(list)) {
      String name = nameOf(item);
      String id = name;
      while (items.containsKey(id)) {
        id = name + " (" + repeats.merge(name, 2, (last, first) -> last + 1) + ")";
      }
      items.put(id, item instanceof ObjectNode object ? object : Json.OWN.object());
    }
    return items;
  }

  @Override
  public ItemSummary summary(String id, ObjectNode item) {
    // A name that is cut short is given whole below, where a search finds it.
    String whole = firstField(item).length() > MAX_ID ? firstField(item) + " · " : "";
    return new ItemSummary(nameOf(item), whole + form.describe(item, 1));
  }

  @Override
  public FormDefinition definition(String id) {
    return form;
  }

  @Override
  public S with(S all, String id, ObjectNode item) {
    ObjectNode whole = json.of(all);
    ArrayNode items = whole.withArrayProperty(list);
    if (id.isEmpty()
        && !items.isEmpty()
        && form.fingerprint(items.get(items.size() - 1)).equals(form.fingerprint(item))) {
      // The form was sent twice.
      return all;
    }
    int index = id.isEmpty() ? items.size() : indexOf(all, id);
    if (id.isEmpty()) {
      items.add(item);
    } else {
      items.set(index, item);
    }
    return json.edited(all, whole, list + "[" + index + "].", form);
  }

  @Override
  public S without(S all, String id) {
    ObjectNode whole = json.of(all);
    whole.withArrayProperty(list).remove(indexOf(all, id));
    return json.edited(all, whole, "", FormDefinition.of());
  }

  private int indexOf(S all, String id) {
    return List.copyOf(items(all).keySet()).indexOf(id);
  }

  private String firstField(JsonNode item) {
    return form.show(item).values().stream().findFirst().orElse("").strip();
  }

  private String nameOf(JsonNode item) {
    String first = firstField(item);
    return first.isEmpty() ? "Unnamed" : Words.shortened(first, MAX_ID);
  }
}
