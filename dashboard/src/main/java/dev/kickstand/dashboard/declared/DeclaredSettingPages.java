package dev.kickstand.dashboard.declared;

import dev.kickstand.dashboard.editor.ItemPage;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListPage;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.handler.SettingDeclaration;
import java.util.List;
import java.util.Optional;

/**
 * The section of a declared setting: one form, perhaps behind panels, or a list of items with a
 * form for each.
 */
public record DeclaredSettingPages(PageRequests requests) {
  public <S> void addTo(Routes routes, SettingDeclaration<S> declared) {
    Section section = Section.of(declared);
    SettingJson<S> json = new SettingJson<>(declared);
    SettingFields fields = new SettingFields(declared);
    FormDefinition own = fields.ofSetting();
    Optional<SettingFields.ItemList> list = fields.itemList();
    if (list.isEmpty()) {
      declared
          .panels()
          .ifPresent(
              panels ->
                  new PanelPage(section, declared.description(), panels, requests).addTo(routes));
      String path = declared.panels().isEmpty() ? section.slug() : PanelPage.editorOf(section);
      ItemPage.addTo(
          routes,
          new ItemPage.Place(section, path, declared.description(), List.of()),
          context ->
              new WholeSettingEditor<>(
                  json, own, "", item -> new ItemSummary(declared.title(), own.describe(item, 0))));
      return;
    }
    new ListPage(
            section,
            declared.description(),
            context -> new ItemListEditor<>(json, list.get().name(), fields.ofItems(list.get())),
            own.fields().isEmpty()
                ? null
                : WholeSettingEditor.options(
                    declared,
                    all -> new ItemSummary("Options", own.describe(json.of(all), 0)),
                    own),
            List.of())
        .addTo(routes);
  }
}
