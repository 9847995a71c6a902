package dev.kickstand.dashboard.editor;

import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import java.util.Map;
import java.util.Optional;

/** The form of one item, and what its buttons do. */
public final class ItemPage<S, T extends Record> {
  public static final String CHANGED =
      "It was changed elsewhere after you opened it. The differences are marked below. Save again to keep yours.";

  private final PageContext context;
  private final SettingEditor<S, T> editor;
  private final String path;
  private final String list;
  private final ItemEdit<S, T> edit;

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

  ItemPage(PageContext context, Section section, String path, SettingEditor<S, T> editor) {
    this.context = context;
    this.editor = editor;
    this.path = path;
    this.list = TextFormat.withQuery(section.slug(), PagedList.placeOf(context.request()));
    String id = context.request().query().first("id").orElse("");
    this.edit = new ItemEdit<>(editor, context.settings(), id, context.posted().text("_seen"));
  }

  WebResponse open() {
    T item = edit.item().orElseThrow(PageException::notFound);
    return show(
        200,
        edit.id(),
        Form.of(definition(), definition().show(item)),
        definition().fingerprint(item),
        "");
  }

  WebResponse act() {
    if (!(editor instanceof SettingEditor.Open) && edit.item().isEmpty()) {
      throw PageException.notFound();
    }
    String button = context.posted().text("_do");
    return button.equals("on") || button.equals("off")
        ? flip(button.equals("on"))
        : submit(button.equals("delete"));
  }

  private WebResponse submit(boolean delete) {
    Map<String, String> typed = definition().typedIn(context.posted());
    try {
      if (delete && editor instanceof SettingEditor.Open<S, T> open) {
        edit.delete(open);
        return context.done(list, "Deleted the " + open.noun() + " " + edit.id() + ".");
      }
      return context.done(
          list,
          "Saved: "
              + editor.card(edit.id(), edit.save(typed)).title()
              + ". It applies from now on.");
    } catch (InvalidInputException rejected) {
      return show(
          422,
          edit.id(),
          new Form(definition(), typed, rejected.problems(), Map.of()),
          edit.seen(),
          "");
    } catch (ItemEdit.Conflict conflict) {
      return conflict(typed);
    }
  }

  private WebResponse conflict(Map<String, String> typed) {
    Optional<T> theirs = edit.item();
    if (theirs.isEmpty()) {
      return show(
          409,
          "",
          Form.of(definition(), typed),
          "",
          "It was deleted or renamed in another tab or in chat. Save to add it again as it stands here.");
    }
    return show(
        409,
        edit.id(),
        new Form(definition(), typed, Map.of(), definition().show(theirs.get())),
        definition().fingerprint(theirs.get()),
        CHANGED);
  }

  private WebResponse flip(boolean on) {
    Field power = definition().power().orElseThrow(PageException::notFound);
    try {
      edit.flip(power, on);
      return context.goTo(list + "#" + ListPage.anchor(edit.id()));
    } catch (ItemEdit.Conflict gone) {
      return context.done(list, edit.id() + " was deleted or renamed meanwhile.");
    } catch (InvalidInputException rejected) {
      T item = edit.item().orElseThrow(PageException::notFound);
      Map<String, String> values = definition().show(item);
      values.put(power.path(), on ? FieldType.ON : "");
      return show(
          422,
          edit.id(),
          new Form(definition(), values, rejected.problems(), Map.of()),
          definition().fingerprint(item),
          "");
    }
  }

  private WebResponse show(int status, String id, Form form, String seen, String warning) {
    String title =
        id.isEmpty() && editor instanceof SettingEditor.Open<S, T> open
            ? "New " + open.noun()
            : edit.item().map(item -> editor.card(id, item).title()).orElse(id);
    String action =
        TextFormat.withQuery(
            path, PagedList.placeOf(context.request()).and("id", id.isEmpty() ? null : id));
    boolean deletable = !id.isEmpty() && editor instanceof SettingEditor.Open;
    return context.show(
        status, "item.jte", new View(title, form, action, list, seen, deletable, warning));
  }

  private FormDefinition definition() {
    return editor.definition(edit.id());
  }
}
