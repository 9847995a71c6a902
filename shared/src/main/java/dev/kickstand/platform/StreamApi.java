package dev.kickstand.platform;

import dev.kickstand.handler.Controls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an editor of the stream needs beyond {@link Controls}. */
public interface StreamApi {
  Details details();

  /**
   * Replaces all tags.
   *
   * @throws IllegalArgumentException naming the platform's rule that they break
   */
  void setTags(List<String> tags);

  /** Where the thumbnails of categories are served from, as a content security policy names it. */
  String thumbnailHosts();

  /** What viewers see in the platform's directory. */
  record Details(String title, Controls.@Nullable Category category, List<String> tags) {
    public static final Details NONE = new Details("", null, List.of());
  }
}
