package dev.kickstand.kick;

import java.util.List;

/** A game or topic. Only the category endpoints fill in the tags. */
public record KickCategory(long id, String name, String thumbnail, List<String> tags) {
  public KickCategory {
    name = Wire.text(name);
    thumbnail = Wire.text(thumbnail);
    tags = Wire.list(tags);
  }
}
