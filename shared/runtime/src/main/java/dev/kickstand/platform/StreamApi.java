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

  /**
   * What viewers see in the platform's directory. Each part is null where it is not known, as
   * Kick's are while a channel is offline.
   */
  record Details(
      @Nullable String title, Controls.@Nullable Category category, @Nullable List<String> tags) {
    public static final Details UNKNOWN = new Details(null, null, null);

    /** For a channel that is known to have none. */
    public static final Controls.Category NO_CATEGORY = new Controls.Category("", "", "");

    public static Details ofTitle(String title) {
      return new Details(title, null, null);
    }

    public static Details ofCategory(Controls.Category category) {
      return new Details(null, category, null);
    }

    public static Details ofTags(List<String> tags) {
      return new Details(null, null, tags);
    }

    /** With what is not known taken from the other. */
    public Details orElse(Details other) {
      return new Details(
          title == null ? other.title : title,
          category == null ? other.category : category,
          tags == null ? other.tags : tags);
    }
  }
}
