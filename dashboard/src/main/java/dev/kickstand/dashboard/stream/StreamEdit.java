package dev.kickstand.dashboard.stream;

import dev.kickstand.api.ApiException;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.handler.Controls;
import dev.kickstand.log.Log;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.work.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sends the fields that were changed, one by one, so that a refusal names its field.
 *
 * @param was what the form showed; it lacks a field whose value the platform had not told
 */
record StreamEdit(Desk desk, Map<String, String> typed, Map<String, String> was) {
  private static final String TITLE = StreamPage.TITLE.path();
  private static final String CATEGORY = StreamPage.CATEGORY.path();
  private static final String TAGS = StreamPage.TAGS.path();

  /** With {@code was} brought up to date, for another try. */
  record Outcome(List<String> saved, Map<String, String> problems, Map<String, String> was) {}

  static Map<String, String> valuesOf(StreamApi.Details details) {
    Controls.Category category = details.category();
    return Map.of(
        // A browser drops line breaks from a text field, which would look like an edit.
        TITLE, details.title().replaceAll("\\R", " ").strip(),
        CATEGORY, category == null ? "" : CategorySearch.valueOf(category),
        TAGS, String.join(", ", details.tags()));
  }

  Outcome apply() {
    Outcome outcome = new Outcome(new ArrayList<>(), new LinkedHashMap<>(), new HashMap<>(was));
    Supplier<Map<String, String>> current = new Lazy<>(() -> valuesOf(api().details()));
    typed.forEach(
        (field, text) -> {
          if (!text.strip().equals(was.getOrDefault(field, ""))) {
            attempt(field, text.strip(), current, outcome);
          }
        });
    return outcome;
  }

  private void attempt(
      String field, String text, Supplier<Map<String, String>> current, Outcome outcome) {
    String site = desk.platform().title();
    try {
      String theirs = was.containsKey(field) ? current.get().getOrDefault(field, "") : text;
      if (!theirs.equals(text) && !theirs.equals(was.get(field))) {
        String shown =
            field.equals(CATEGORY)
                ? CategorySearch.parse(theirs).map(Controls.Category::name).orElse("")
                : theirs;
        outcome
            .problems()
            .put(
                field,
                "This was changed to “"
                    + shown
                    + "” after you opened the page. Save again to keep yours.");
        outcome.was().put(field, theirs);
        return;
      }
      send(field, text);
      outcome.saved().add(field);
      outcome.was().put(field, text);
    } catch (IllegalArgumentException unfit) {
      outcome.problems().put(field, Prose.sentence(String.valueOf(unfit.getMessage())));
    } catch (ApiException.NeedsReconnect e) {
      outcome
          .problems()
          .put(
              field,
              site
                  + " does not let Kickstand change this. Reconnect, and grant all that is asked.");
    } catch (ApiException.Refused e) {
      outcome.problems().put(field, site + " refused it: " + e.reason());
    } catch (ApiException e) {
      outcome.problems().put(field, site + " did not confirm it, so try again: " + Log.describe(e));
    }
  }

  private void send(String field, String text) {
    Controls controls =
        desk.services().platforms().controls(desk.platform(), desk.channel().owner());
    if (field.equals(TITLE)) {
      controls.setTitle(text);
    } else if (field.equals(CATEGORY)) {
      controls.setCategory(
          CategorySearch.parse(text)
              .orElseThrow(
                  () -> new IllegalArgumentException("search for a category, and pick one")));
    } else {
      api()
          .setTags(
              Stream.of(text.split(",", -1))
                  .map(String::strip)
                  .filter(tag -> !tag.isEmpty())
                  .distinct()
                  .toList());
    }
  }

  private StreamApi api() {
    return desk.services().platforms().stream(desk.platform(), desk.channel().owner());
  }
}
