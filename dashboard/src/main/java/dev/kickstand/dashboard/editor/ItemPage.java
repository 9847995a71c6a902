package dev.kickstand.dashboard.editor;

import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Variable;
import dev.kickstand.http.WebResponse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The form of one item, and what its buttons do. */
public final class ItemPage<S, T> {
  public static final String CHANGED =
      "It was changed elsewhere after you opened it. The differences are marked below. Save again to keep yours.";

  private final PageContext context;
  private final SettingEditor<S, T> editor;
  private final Place place;
  private final String list;
  private final ItemEdit<S, T> edit;

  /**
   * What the template shows.
   *
   * @param action where the form goes
   * @param back the list, at the place that was left; null if the form is the whole section
   * @param warning why the last try was not saved, if no field is at fault
   */
  public record View(
      String title,
      String intro,
      Form form,
      String action,
      @Nullable String back,
      String seen,
      boolean deletable,
      String warning,
      List<Variable> variables) {}

  /**
   * Where a form stands.
   *
   * @param variables those to offer beside a message
   */
  public record Place(Section section, String path, String intro, Collection<Variable> variables) {}

  public static void addTo(
      Routes routes, Place place, Function<PageContext, SettingEditor<?, ?>> editor) {
    routes.get(
        place.path(), context -> new ItemPage<>(context, place, editor.apply(context)).open());
    routes.post(
        place.path(), context -> new ItemPage<>(context, place, editor.apply(context)).act());
  }

  private ItemPage(PageContext context, Place place, SettingEditor<S, T> editor) {
    this.context = context;
    this.editor = editor;
    this.place = place;
    this.list = TextFormat.withQuery(place.section().slug(), PagedList.placeOf(context.request()));
    String id = context.request().query().first("id").orElse("");
    this.edit = new ItemEdit<>(editor, context.settings(), id, context.posted().text("_seen"));
  }

  private WebResponse open() {
    T item = edit.item().orElseThrow(PageException::notFound);
    return show(
        200,
        edit.id(),
        Form.of(definition(), definition().show(item)),
        definition().fingerprint(item),
        "");
  }

  private WebResponse act() {
    if (!(editor instanceof SettingEditor.Open) && edit.item().isEmpty()) {
      throw PageException.notFound();
    }
    String button = context.posted().text("_do");
    return button.equals("on") || button.equals("off")
        ? toggle(button.equals("on"))
        : submit(button.equals("delete"));
  }

  private WebResponse submit(boolean delete) {
    Map<String, String> typed = definition().typedIn(context.posted());
    try {
      if (delete && editor instanceof SettingEditor.Open<S, T> open) {
        String title = titleOf(edit.id());
        edit.delete(open);
        return context.done(list, "Deleted the " + open.kind().noun() + " " + title + ".");
      }
      return save(typed);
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

  private WebResponse save(Map<String, String> typed) {
    Optional<T> before = edit.item();
    T saved = edit.save(typed);
    String title = editor.summary(edit.id(), saved).title();
    String fields = definition().describeChange(before.orElse(saved), saved);
    if (!fields.isEmpty()) {
      context.logChange((edit.isNew() ? "Added " : "Changed ") + title + ". " + fields);
    }
    return context.tell(
        list, "Saved: " + title + ". " + editor.remark(saved).orElse("It applies from now on."));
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

  private WebResponse toggle(boolean on) {
    Field onOffSwitch = definition().onOffSwitch().orElseThrow(PageException::notFound);
    try {
      String title = editor.summary(edit.id(), edit.toggle(onOffSwitch, on)).title();
      context.logChange("Turned " + title + (on ? " on." : " off."));
      return context.goTo(list + "#" + ListPage.anchor(edit.id()));
    } catch (ItemEdit.Conflict gone) {
      return context.tell(list, edit.id() + " was deleted or renamed meanwhile.");
    } catch (InvalidInputException rejected) {
      T item = edit.item().orElseThrow(PageException::notFound);
      Map<String, String> values = definition().show(item);
      values.put(onOffSwitch.path(), on ? FieldType.ON : "");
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
            ? "New " + open.kind().noun()
            : titleOf(id);
    String action =
        TextFormat.withQuery(
            place.path(), PagedList.placeOf(context.request()).and("id", id.isEmpty() ? null : id));
    boolean deletable = !id.isEmpty() && editor instanceof SettingEditor.Open;
    return context.show(
        status,
        "item.jte",
        new View(
            title,
            place.intro(),
            form,
            action,
            place.path().equals(place.section().slug()) ? null : list,
            seen,
            deletable,
            warning,
            place.variables().stream().filter(each -> !each.description().isEmpty()).toList()));
  }

  private String titleOf(String id) {
    return edit.item().map(item -> editor.summary(id, item).title()).orElse(id);
  }

  private FormDefinition definition() {
    return editor.definition(edit.id());
  }
}
