package dev.kickstand.dashboard.stream;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.Posted;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.platform.StreamApi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The editor of the stream's title, category and tags.
 *
 * @param chosen null while there is no category
 * @param was the values that the form opened with, which tell what its user has changed
 */
public record StreamPage(
    Form form,
    @Nullable Category chosen,
    CategorySearch search,
    Map<String, String> was,
    String warning) {
  static final Field TITLE = Field.of(Kind.TEXT, "title", "Title");
  static final Field CATEGORY = Field.of(Kind.TEXT, "category", "Category");
  static final Field TAGS =
      Field.of(Kind.TEXT, "tags", "Tags").hint("Up to 10, with commas between them.");
  private static final Sheet SHEET = Sheet.of(TITLE, CATEGORY, TAGS);

  public static void addTo(Routes routes) {
    routes.get("stream", StreamPage::open);
    routes.get(
        "stream/categories",
        desk ->
            Html.page(
                200,
                "categories.jte",
                Map.of("search", CategorySearch.of(desk, desk.query("q"))),
                ""));
    routes.post("stream", StreamPage::submit);
  }

  public Input title() {
    return form.input(TITLE);
  }

  public Input category() {
    return form.input(CATEGORY);
  }

  public Input tags() {
    return form.input(TAGS);
  }

  private static WebResponse open(Desk desk) {
    StreamApi.Details told = StreamApi.Details.UNKNOWN;
    String cause = "It keeps that back while a channel is offline.";
    try {
      told = desk.briefly().stream(desk.platform(), desk.channel().owner()).details();
    } catch (ApiException e) {
      cause = Prose.sentence(Log.describe(e));
    }
    LastKnownStream lastKnown = desk.services().lastKnownStream();
    lastKnown.note(desk.id(), told);
    Map<String, String> values = StreamEdit.valuesOf(told.orElse(lastKnown.of(desk.id())));
    Category chosen = CategorySearch.parse(values.getOrDefault(CATEGORY.path(), "")).orElse(null);
    String warning = warning(desk, StreamEdit.valuesOf(told).keySet(), values.keySet(), cause);
    return show(
        desk,
        200,
        new StreamPage(Form.of(SHEET, values), chosen, CategorySearch.NONE, values, warning));
  }

  private static String warning(Desk desk, Set<String> told, Set<String> shown, String cause) {
    List<String> untold =
        SHEET.fields().stream().map(Field::path).filter(path -> !told.contains(path)).toList();
    List<String> recalled = untold.stream().filter(shown::contains).toList();
    return untold.isEmpty()
        ? ""
        : desk.platform().title()
            + " did not say what is set now. "
            + cause
            + (recalled.isEmpty()
                ? ""
                : " You see the last known " + Words.listed(recalled, recalled.size()) + ".")
            + (recalled.equals(untold) ? "" : " An empty field means unknown.")
            + " What you leave as it is stays as it is.";
  }

  private static WebResponse submit(Desk desk) {
    Posted posted = desk.posted();
    Map<String, String> typed = SHEET.typedIn(posted);
    Map<String, String> was = new HashMap<>();
    Stream.concat(typed.keySet().stream(), Stream.of(StreamEdit.TAGS_WARNED))
        .filter(path -> posted.fields().first("_was-" + path).isPresent())
        .forEach(path -> was.put(path, posted.text("_was-" + path)));
    Category chosen = CategorySearch.parse(posted.text(CATEGORY.path())).orElse(null);
    if (posted.text("_do").equals("search")) {
      return show(
          desk,
          200,
          new StreamPage(
              Form.of(SHEET, typed),
              chosen,
              CategorySearch.of(desk, posted.text("search")),
              was,
              ""));
    }
    StreamEdit.Outcome outcome = new StreamEdit(desk, typed, was).apply();
    if (outcome.problems().isEmpty()) {
      return desk.done(
          "stream", outcome.saved().isEmpty() ? "Nothing had changed." : savedSentence(outcome));
    }
    Form form = new Form(SHEET, typed, outcome.problems(), Map.of());
    String warning =
        (outcome.saved().isEmpty() ? "Nothing was saved." : savedSentence(outcome))
            + " See what is marked below.";
    return show(
        desk, 422, new StreamPage(form, chosen, CategorySearch.NONE, outcome.was(), warning));
  }

  private static String savedSentence(StreamEdit.Outcome outcome) {
    return "Saved the " + Words.listed(outcome.saved(), outcome.saved().size()) + ".";
  }

  private static WebResponse show(Desk desk, int status, StreamPage page) {
    String hosts =
        desk.services().platforms().stream(desk.platform(), desk.channel().owner())
            .thumbnailHosts();
    return desk.show(status, "stream.jte", page, hosts);
  }
}
