package dev.kickstand.dashboard.editor;

import static java.util.Objects.requireNonNull;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.handler.Variable;
import dev.kickstand.http.WebResponse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A section that lists the items of one setting, and perhaps the options that they share. */
public record ListPage(
    Section section,
    String intro,
    Function<PageContext, SettingEditor<?, ?>> editor,
    @Nullable SettingEditor<?, ?> options,
    Collection<Variable> variables) {
  private static final int PAGE = 50;

  /**
   * An item in the list.
   *
   * @param on null if it has no switch
   */
  public record Entry(String id, ItemSummary summary, @Nullable Boolean on) {}

  /** What the template shows. The noun and the invitation are empty where nothing can be added. */
  public record View(
      String intro,
      PagedList<Entry> entries,
      List<Entry> options,
      String noun,
      String emptyListHint,
      @Nullable ChannelRecord sharedWith) {}

  public void addTo(Routes routes) {
    routes.get(section.slug(), this::show);
    addForm(routes, "edit", editor);
    if (options != null) {
      addForm(routes, "options", context -> requireNonNull(options));
    }
  }

  /** The id of an item's switch in the page, so that the keyboard stays on it after a flip. */
  public static String anchor(String id) {
    return "item-" + Ids.of(id).substring(0, 12);
  }

  private void addForm(Routes routes, String name, Function<PageContext, SettingEditor<?, ?>> of) {
    String path = section.slug() + "/" + name;
    ItemPage.addTo(routes, new ItemPage.Place(section, path, "", variables), of);
  }

  private WebResponse show(PageContext context) {
    SettingEditor<?, ?> items = editor.apply(context);
    PagedList<Entry> entries = entries(items, context);
    ChannelRecord partner = context.settings().sharedWith(items.setting()).orElse(null);
    List<Entry> shared = options == null ? List.of() : summaries(options, context);
    return context.show(
        200,
        "list.jte",
        items instanceof SettingEditor.Open<?, ?> open
            ? new View(
                intro, entries, shared, open.kind().noun(), open.kind().emptyListHint(), partner)
            : new View(intro, entries, shared, "", "", partner));
  }

  private static <S, T> PagedList<Entry> entries(SettingEditor<S, T> editor, PageContext context) {
    Map<String, T> items = editor.items(context.settings().get(editor.setting()));
    return PagedList.of(
            List.copyOf(items.entrySet()),
            PAGE,
            context.request(),
            each -> editor.summary(each.getKey(), each.getValue()).searched())
        .map(each -> entry(editor, each.getKey(), each.getValue()));
  }

  private static <S, T> List<Entry> summaries(SettingEditor<S, T> editor, PageContext context) {
    return editor.items(context.settings().get(editor.setting())).entrySet().stream()
        .map(each -> entry(editor, each.getKey(), each.getValue()))
        .toList();
  }

  private static <T> Entry entry(SettingEditor<?, T> editor, String id, T item) {
    FormDefinition definition = editor.definition(id);
    Boolean on =
        definition
            .onOffSwitch()
            .map(onOffSwitch -> FieldType.ON.equals(definition.show(item).get(onOffSwitch.path())))
            .orElse(null);
    return new Entry(id, editor.summary(id, item), on);
  }
}
