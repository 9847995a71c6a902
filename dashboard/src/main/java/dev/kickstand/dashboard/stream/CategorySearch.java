package dev.kickstand.dashboard.stream;

import dev.kickstand.api.ApiException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The categories that match what was typed, and a sentence about them. */
public record CategorySearch(String query, List<Category> found, String summary) {
  static final CategorySearch NONE = new CategorySearch("", List.of(), "");
  private static final int SHORTEST = 3;
  private static final int LONGEST = 100;
  private static final int SHOWN = 12;

  static CategorySearch of(Platforms platforms, PageContext context, String typed) {
    String query = typed.strip();
    int length = query.codePointCount(0, query.length());
    if (length < SHORTEST || length > LONGEST) {
      return new CategorySearch(
          query, List.of(), "Type from " + SHORTEST + " to " + LONGEST + " characters.");
    }
    try {
      List<Category> all =
          platforms.controls(context.platform(), context.channel().owner()).searchCategories(query);
      List<Category> best =
          all.stream()
              .sorted(Comparator.comparing(each -> !each.name().strip().equalsIgnoreCase(query)))
              .limit(SHOWN)
              .toList();
      String summary =
          all.size() > SHOWN
              ? "The first " + SHOWN + " are shown. Type more to narrow them."
              : TextFormat.count(all.size(), "category") + " found.";
      return new CategorySearch(query, best, summary);
    } catch (ApiException e) {
      return new CategorySearch(
          query,
          List.of(),
          context.platform().title() + " could not be searched: " + Log.describe(e));
    }
  }

  /** The one whose whole name was typed, which is selected without a click. */
  public Optional<Category> exact() {
    return found.stream().filter(each -> each.name().strip().equalsIgnoreCase(query)).findFirst();
  }

  /** The name travels beside the id, so that a form which comes back can still show it. */
  public static String valueOf(Category category) {
    return category.id() + ":" + category.name().strip();
  }

  static Optional<Category> parse(String value) {
    String[] parts = value.split(":", 2);
    return parts.length == 2 ? Optional.of(new Category(parts[0], parts[1], "")) : Optional.empty();
  }
}
