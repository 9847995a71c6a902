package dev.kickstand.dashboard.overlay;

import dev.kickstand.bot.overlay.AlertType;
import dev.kickstand.bot.overlay.OverlaySettings;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The alert for each type of event. */
record AlertEditor(SettingDeclaration<OverlaySettings> declared)
    implements SettingEditor<OverlaySettings, OverlaySettings.Alert> {
  @Override
  public Setting<OverlaySettings> setting() {
    return OverlaySettings.SETTING;
  }

  @Override
  public Map<String, OverlaySettings.Alert> items(OverlaySettings all) {
    return all.alerts();
  }

  @Override
  public ItemSummary summary(String id, OverlaySettings.Alert alert) {
    AlertType type = AlertType.named(id).orElseThrow();
    String threshold =
        alert.threshold() > 1 && !type.unit().isEmpty()
            ? "from " + TextFormat.number(alert.threshold()) + " " + type.unit()
            : "";
    return new ItemSummary(type.title(), alert.text(), threshold);
  }

  @Override
  public FormDefinition definition(String id) {
    AlertType type = AlertType.named(id).orElseThrow(PageException::notFound);
    List<Field> fields = new ArrayList<>();
    fields.add(Field.of(FieldType.MESSAGE, "text", "Text"));
    fields.add(Field.choice("look", "Look", OverlaySettings.LOOKS, TextFormat::capital));
    fields.add(Field.choice("sound", "Sound", OverlaySettings.SOUNDS, TextFormat::capital));
    fields.add(Field.number("seconds", "Shown for", "seconds"));
    if (!type.unit().isEmpty()) {
      fields.add(Field.number("threshold", "Only from", type.unit()));
    }
    if (type.hasMessage()) {
      fields.add(
          Field.of(FieldType.REVERSED_SWITCH, "hidesMessage", "Show the viewer's message")
              .hint("Your banned words are masked in it."));
    }
    fields.add(Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"));
    return FormDefinition.of(fields.toArray(Field[]::new)).withVariables(type.variables());
  }

  @Override
  public OverlaySettings with(OverlaySettings all, String id, OverlaySettings.Alert alert) {
    OverlaySettings after = all.with(id, alert);
    InvalidInputException.ifAnyUnder("alerts." + id + ".", declared.problems(after));
    return after;
  }
}
