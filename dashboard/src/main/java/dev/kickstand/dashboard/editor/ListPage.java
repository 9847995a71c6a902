package dev.kickstand.dashboard.editor;

import static java.util.Objects.requireNonNull;

import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.Slice;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A section that lists the items of one shelf, and perhaps the options that they share. */
public record ListPage(
    Section section,
    String intro,
    Function<Desk, Shelf<?, ?>> shelf,
    @Nullable Shelf<?, ?> options) {
  private static final int PAGE = 50;

  /**
   * An item in the list.
   *
   * @param on null if it has no switch
   */
  public record Entry(String id, Card card, @Nullable Boolean on) {}

  /** What the template shows. The noun and the invitation are empty where nothing can be added. */
  public record View(
      String intro, Slice<Entry> entries, List<Entry> options, String noun, String invitation) {}

  public void addTo(Routes routes) {
    routes.get(section.slug(), this::show);
    addForm(routes, "edit", shelf);
    if (options != null) {
      addForm(routes, "options", desk -> requireNonNull(options));
    }
  }

  /** The id of an item's switch in the page, so that the keyboard stays on it after a flip. */
  public static String anchor(String id) {
    return "item-" + Ids.of(id).substring(0, 12);
  }

  private void addForm(Routes routes, String name, Function<Desk, Shelf<?, ?>> of) {
    String path = section.slug() + "/" + name;
    routes.get(path, desk -> new ItemPage<>(desk, section, path, of.apply(desk)).open());
    routes.post(path, desk -> new ItemPage<>(desk, section, path, of.apply(desk)).act());
  }

  private WebResponse show(Desk desk) {
    Shelf<?, ?> items = shelf.apply(desk);
    Slice<Entry> entries = entries(items, desk);
    List<Entry> shared = options == null ? List.of() : summaries(options, desk);
    return desk.show(
        200,
        "list.jte",
        items instanceof Shelf.Open<?, ?> open
            ? new View(intro, entries, shared, open.noun(), open.invitation())
            : new View(intro, entries, shared, "", ""));
  }

  private static <S, T extends Record> Slice<Entry> entries(Shelf<S, T> shelf, Desk desk) {
    Map<String, T> items = shelf.items(desk.settings().get(shelf.setting()));
    return Slice.of(
            List.copyOf(items.entrySet()),
            PAGE,
            desk.caller(),
            each -> shelf.card(each.getKey(), each.getValue()).searched())
        .map(each -> entry(shelf, each.getKey(), each.getValue()));
  }

  private static <S, T extends Record> List<Entry> summaries(Shelf<S, T> shelf, Desk desk) {
    return shelf.items(desk.settings().get(shelf.setting())).entrySet().stream()
        .map(each -> entry(shelf, each.getKey(), each.getValue()))
        .toList();
  }

  private static <T extends Record> Entry entry(Shelf<?, T> shelf, String id, T item) {
    Sheet sheet = shelf.sheet(id);
    Boolean on =
        sheet.power().map(power -> Kind.ON.equals(sheet.show(item).get(power.path()))).orElse(null);
    return new Entry(id, shelf.card(id, item), on);
  }
}
