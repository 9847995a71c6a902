package dev.kickstand.dashboard.stream;

import dev.kickstand.api.ApiException;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Controls;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.StreamApi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sends the fields that were changed, one by one, so that a refusal names its field.
 *
 * @param was what the form showed; it lacks a field whose value was not known
 */
record StreamEdit(
    Platforms platforms,
    LastKnownStream lastKnownStream,
    PageContext context,
    Map<String, String> typed,
    Map<String, String> was) {
  /**
   * Kept beside the values, once the user knows that their tags replace some that nobody can see.
   */
  static final String TAGS_WARNED = "tags-warned";

  private static final String TITLE = StreamPage.TITLE.path();
  private static final String CATEGORY = StreamPage.CATEGORY.path();
  private static final String TAGS = StreamPage.TAGS.path();

  /** With {@code was} brought up to date, for another try. */
  record Outcome(List<String> saved, Map<String, String> problems, Map<String, String> was) {}

  /** Without the fields that are not known. */
  static Map<String, String> valuesOf(StreamApi.Details details) {
    Map<String, String> values = new HashMap<>();
    // A browser drops line breaks from a text field, which would look like an edit.
    Optional.ofNullable(details.title())
        .ifPresent(title -> values.put(TITLE, title.replaceAll("\\R", " ").strip()));
    Optional.ofNullable(details.category())
        .ifPresent(
            category ->
                values.put(
                    CATEGORY, category.id().isEmpty() ? "" : CategorySearch.valueOf(category)));
    Optional.ofNullable(details.tags())
        .ifPresent(tags -> values.put(TAGS, String.join(", ", tags)));
    return values;
  }

  Outcome apply() {
    Outcome outcome = new Outcome(new ArrayList<>(), new LinkedHashMap<>(), new HashMap<>(was));
    Supplier<Map<String, String>> current = new Lazy<>(this::current);
    typed.forEach(
        (field, text) -> {
          if (!text.strip().equals(was.getOrDefault(field, ""))) {
            attempt(field, text.strip(), current, outcome);
          }
        });
    return outcome;
  }

  /** A read that fails must not keep an edit from being tried. */
  private Map<String, String> current() {
    try {
      return valuesOf(api().details());
    } catch (ApiException e) {
      return Map.of();
    }
  }

  private void attempt(
      String field, String text, Supplier<Map<String, String>> current, Outcome outcome) {
    String site = context.platform().title();
    if (field.equals(TAGS)
        && !was.containsKey(TAGS_WARNED)
        && !(was.containsKey(TAGS) && current.get().containsKey(TAGS))) {
      outcome
          .problems()
          .put(
              field,
              site
                  + " does not say which tags are set, and these would replace them all. Save again to do that.");
      outcome.was().put(TAGS_WARNED, "yes");
      return;
    }
    try {
      String theirs = was.containsKey(field) ? current.get().getOrDefault(field, text) : text;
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
      lastKnownStream.note(context.id(), send(field, text));
      outcome.saved().add(field);
      outcome.was().put(field, text);
    } catch (IllegalArgumentException unfit) {
      outcome.problems().put(field, TextFormat.sentence(String.valueOf(unfit.getMessage())));
    } catch (ApiException.NeedsReconnect e) {
      outcome
          .problems()
          .put(
              field,
              site
                  + " does not let Kickstand change this. Reconnect, and allow all that is asked.");
    } catch (ApiException.Refused e) {
      outcome.problems().put(field, site + " refused it: " + e.reason());
    } catch (ApiException e) {
      outcome.problems().put(field, site + " did not confirm it, so try again: " + Log.describe(e));
    }
  }

  /** Returns what is now known. */
  private StreamApi.Details send(String field, String text) {
    Controls controls = platforms.controls(context.platform(), context.channel().owner());
    if (field.equals(TITLE)) {
      controls.setTitle(text);
      return StreamApi.Details.ofTitle(text);
    } else if (field.equals(CATEGORY)) {
      Controls.Category category =
          CategorySearch.parse(text)
              .orElseThrow(
                  () -> new IllegalArgumentException("search for a category, and pick one"));
      controls.setCategory(category);
      return StreamApi.Details.ofCategory(category);
    }
    List<String> tags =
        Stream.of(text.split(",", -1))
            .map(String::strip)
            .filter(tag -> !tag.isEmpty())
            .distinct()
            .toList();
    api().setTags(tags);
    return StreamApi.Details.ofTags(tags);
  }

  private StreamApi api() {
    return platforms.stream(context.platform(), context.channel().owner());
  }
}
