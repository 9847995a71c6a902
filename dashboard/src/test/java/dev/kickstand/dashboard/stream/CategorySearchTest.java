package dev.kickstand.dashboard.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.dashboard.page.Html;
import dev.kickstand.handler.Controls.Category;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CategorySearchTest {
  private static String render(Category category) {
    return Html.page(
            200,
            "categories.jte",
            Map.of("search", new CategorySearch("abc", List.of(category), "")),
            "")
        .body();
  }

  @Test
  void aThumbnailIsShownOnlyFromAnHttpsAddress() {
    assertThat(render(new Category("1", "Chess", "https://example.com/a.png")))
        .contains("<img src=\"https://example.com/a.png\"");
    assertThat(render(new Category("1", "Chess", "javascript:void(0)")))
        .doesNotContain("<img", "javascript");
  }

  @Test
  void aNameStaysTextAndSurvivesItsOwnColon() {
    Category category = new Category("7", "<b>Part 2: \"Again\"", "");

    assertThat(render(category)).contains("&lt;b&gt;Part 2").doesNotContain("<b>");
    assertThat(CategorySearch.parse(CategorySearch.valueOf(category))).contains(category);
  }
}
