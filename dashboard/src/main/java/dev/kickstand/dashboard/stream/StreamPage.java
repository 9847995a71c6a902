package dev.kickstand.dashboard.stream;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.StreamApi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The editor of the stream's title, category and tags. */
public record StreamPage(
    Platforms platforms,
    Supplier<Platforms> shortTimeoutPlatforms,
    LastKnownStream lastKnownStream) {
  static final Field TITLE = Field.of(FieldType.TEXT, "title", "Title");
  static final Field CATEGORY = Field.of(FieldType.TEXT, "category", "Category");
  static final Field TAGS =
      Field.of(FieldType.TEXT, "tags", "Tags").hint("Up to 10, with commas between them.");
  private static final FormDefinition DEFINITION = FormDefinition.of(TITLE, CATEGORY, TAGS);

  /**
   * What the template shows.
   *
   * @param chosen null while there is no category
   * @param was the values that the form opened with, which tell what its user has changed
   */
  public record View(
      Form form,
      @Nullable Category chosen,
      CategorySearch search,
      Map<String, String> was,
      String warning) {
    public Input title() {
      return form.input(TITLE);
    }

    public Input category() {
      return form.input(CATEGORY);
    }

    public Input tags() {
      return form.input(TAGS);
    }
  }

  public void addTo(Routes routes) {
    routes.get("stream", this::open);
    routes.get(
        "stream/categories",
        context ->
            Html.page(
                200,
                "categories.jte",
                Map.of(
                    "search",
                    CategorySearch.of(shortTimeoutPlatforms.get(), context, context.query("q"))),
                ""));
    routes.post("stream", this::submit);
  }

  private WebResponse open(PageContext context) {
    StreamApi.Details reported = StreamApi.Details.UNKNOWN;
    String cause = "It keeps that back while a channel is offline.";
    try {
      reported =
          shortTimeoutPlatforms.get().stream(context.platform(), context.channel().owner())
              .details();
    } catch (ApiException e) {
      cause = TextFormat.sentence(Log.describe(e));
    }

    lastKnownStream.note(context.id(), reported);
    Map<String, String> values =
        StreamEdit.valuesOf(reported.orElse(lastKnownStream.of(context.id())));
    Category chosen = CategorySearch.parse(values.getOrDefault(CATEGORY.path(), "")).orElse(null);
    String warning =
        warning(context, StreamEdit.valuesOf(reported).keySet(), values.keySet(), cause);
    return show(
        context,
        200,
        new View(Form.of(DEFINITION, values), chosen, CategorySearch.NONE, values, warning));
  }

  private static String warning(
      PageContext context, Set<String> reported, Set<String> shown, String cause) {
    List<String> untold =
        DEFINITION.fields().stream()
            .map(Field::path)
            .filter(path -> !reported.contains(path))
            .toList();
    List<String> recalled = untold.stream().filter(shown::contains).toList();
    return untold.isEmpty()
        ? ""
        : context.platform().title()
            + " did not say what is set now. "
            + cause
            + (recalled.isEmpty()
                ? ""
                : " You see the last known " + Words.listed(recalled, recalled.size()) + ".")
            + (recalled.equals(untold) ? "" : " An empty field means unknown.")
            + " What you leave as it is stays as it is.";
  }

  private WebResponse submit(PageContext context) {
    SubmittedForm posted = context.posted();
    Map<String, String> typed = DEFINITION.typedIn(posted);
    Map<String, String> was = new HashMap<>();
    Stream.concat(typed.keySet().stream(), Stream.of(StreamEdit.TAGS_WARNED))
        .filter(path -> posted.fields().first("_was-" + path).isPresent())
        .forEach(path -> was.put(path, posted.text("_was-" + path)));
    Category chosen = CategorySearch.parse(posted.text(CATEGORY.path())).orElse(null);
    if (posted.text("_do").equals("search")) {
      return show(
          context,
          200,
          new View(
              Form.of(DEFINITION, typed),
              chosen,
              CategorySearch.of(shortTimeoutPlatforms.get(), context, posted.text("search")),
              was,
              ""));
    }
    // Save was pressed before the matches of what was typed had been shown.
    String query = posted.text("search").strip();
    if (!query.isEmpty() && !query.equals(posted.text("_searched"))) {
      CategorySearch search = CategorySearch.of(shortTimeoutPlatforms.get(), context, query);
      if (search.exact().isEmpty()) {
        Form form =
            new Form(
                DEFINITION,
                typed,
                Map.of(
                    CATEGORY.path(),
                    "No category has exactly this name. Pick one, or empty the search."),
                Map.of());
        return show(
            context,
            422,
            new View(form, chosen, search, was, "Nothing was saved. See what is marked below."));
      }
      chosen = search.exact().get();
      typed.put(CATEGORY.path(), CategorySearch.valueOf(chosen));
    }
    StreamEdit.Outcome outcome =
        new StreamEdit(platforms, lastKnownStream, context, typed, was).apply();
    if (outcome.problems().isEmpty()) {
      return context.done(
          "stream", outcome.saved().isEmpty() ? "Nothing had changed." : savedSentence(outcome));
    }
    Form form = new Form(DEFINITION, typed, outcome.problems(), Map.of());
    String warning =
        (outcome.saved().isEmpty() ? "Nothing was saved." : savedSentence(outcome))
            + " See what is marked below.";
    return show(context, 422, new View(form, chosen, CategorySearch.NONE, outcome.was(), warning));
  }

  private static String savedSentence(StreamEdit.Outcome outcome) {
    return "Saved the " + Words.listed(outcome.saved(), outcome.saved().size()) + ".";
  }

  private WebResponse show(PageContext context, int status, View page) {
    String hosts = platforms.stream(context.platform(), context.channel().owner()).thumbnailHosts();
    return context.show(status, "stream.jte", page, hosts);
  }
}
