package dev.kickstand.dashboard.editor;

import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Rejected;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Refusal;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.Slice;
import dev.kickstand.http.WebResponse;
import java.util.Map;
import java.util.Optional;

/** The form of one item, and what its buttons do. */
public final class ItemPage<S, T extends Record> {
  public static final String CHANGED =
      "It was changed elsewhere after you opened it. The differences are marked below. Save again to keep yours.";

  private final Desk desk;
  private final Shelf<S, T> shelf;
  private final String path;
  private final String list;
  private final Edit<S, T> edit;

  /**
   * What the template shows.
   *
   * @param action where the form goes
   * @param back the list, at the place that was left
   * @param warning why the last try was not saved, if no field is at fault
   */
  public record View(
      String title,
      Form form,
      String action,
      String back,
      String seen,
      boolean deletable,
      String warning) {}

  ItemPage(Desk desk, Section section, String path, Shelf<S, T> shelf) {
    this.desk = desk;
    this.shelf = shelf;
    this.path = path;
    this.list = Prose.withQuery(section.slug(), Slice.placeOf(desk.caller()));
    String id = desk.caller().request().query().first("id").orElse("");
    this.edit = new Edit<>(shelf, desk.settings(), id, desk.posted().text("_seen"));
  }

  WebResponse open() {
    T item = edit.item().orElseThrow(Refusal::notFound);
    return show(
        200, edit.id(), Form.of(sheet(), sheet().show(item)), sheet().fingerprint(item), "");
  }

  WebResponse act() {
    if (!(shelf instanceof Shelf.Open) && edit.item().isEmpty()) {
      throw Refusal.notFound();
    }
    String button = desk.posted().text("_do");
    return button.equals("on") || button.equals("off")
        ? flip(button.equals("on"))
        : submit(button.equals("delete"));
  }

  private WebResponse submit(boolean delete) {
    Map<String, String> typed = sheet().typedIn(desk.posted());
    try {
      if (delete && shelf instanceof Shelf.Open<S, T> open) {
        edit.delete(open);
        return desk.done(list, "Deleted the " + open.noun() + " " + edit.id() + ".");
      }
      return desk.done(
          list,
          "Saved: "
              + shelf.card(edit.id(), edit.save(typed)).title()
              + ". It applies from now on.");
    } catch (Rejected rejected) {
      return show(
          422, edit.id(), new Form(sheet(), typed, rejected.problems(), Map.of()), edit.seen(), "");
    } catch (Edit.Conflict conflict) {
      return conflict(typed);
    }
  }

  private WebResponse conflict(Map<String, String> typed) {
    Optional<T> theirs = edit.item();
    if (theirs.isEmpty()) {
      return show(
          409,
          "",
          Form.of(sheet(), typed),
          "",
          "It was deleted or renamed in another tab or in chat. Save to add it again as it stands here.");
    }
    return show(
        409,
        edit.id(),
        new Form(sheet(), typed, Map.of(), sheet().show(theirs.get())),
        sheet().fingerprint(theirs.get()),
        CHANGED);
  }

  private WebResponse flip(boolean on) {
    Field power = sheet().power().orElseThrow(Refusal::notFound);
    try {
      edit.flip(power, on);
      return desk.goTo(list + "#" + ListPage.anchor(edit.id()));
    } catch (Edit.Conflict gone) {
      return desk.done(list, edit.id() + " was deleted or renamed meanwhile.");
    } catch (Rejected rejected) {
      T item = edit.item().orElseThrow(Refusal::notFound);
      Map<String, String> values = sheet().show(item);
      values.put(power.path(), on ? Kind.ON : "");
      return show(
          422,
          edit.id(),
          new Form(sheet(), values, rejected.problems(), Map.of()),
          sheet().fingerprint(item),
          "");
    }
  }

  private WebResponse show(int status, String id, Form form, String seen, String warning) {
    String title =
        id.isEmpty() && shelf instanceof Shelf.Open<S, T> open
            ? "New " + open.noun()
            : edit.item().map(item -> shelf.card(id, item).title()).orElse(id);
    String action =
        Prose.withQuery(path, Slice.placeOf(desk.caller()).and("id", id.isEmpty() ? null : id));
    boolean deletable = !id.isEmpty() && shelf instanceof Shelf.Open;
    return desk.show(
        status, "item.jte", new View(title, form, action, list, seen, deletable, warning));
  }

  private Sheet sheet() {
    return shelf.sheet(edit.id());
  }
}
