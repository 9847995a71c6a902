package dev.kickstand.kick;

import org.jspecify.annotations.Nullable;

/** The stream's title, language or category changed. It holds all of them as they now stand. */
public record KickStreamMetadata(KickPerson broadcaster, Metadata metadata) implements KickEvent {
  public static final String TYPE = "livestream.metadata.updated";

  public KickStreamMetadata {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(metadata, "metadata");
  }

  /** The snapshot. */
  public record Metadata(
      String title, String language, boolean hasMatureContent, @Nullable KickCategory category) {
    public Metadata {
      // A ban has a field named metadata too, which must not pass for an empty snapshot.
      if (title == null && language == null && category == null) {
        throw new IllegalArgumentException("title is missing");
      }
      title = Wire.text(title);
      language = Wire.text(language);
      category = Wire.category(category);
    }
  }
}
