package dev.kickstand.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;

/** The version of every item and queue message that this release writes. */
public final class Format {
  public static final int VERSION = 1;

  private Format() {}

  /**
   * Refuses what a later release wrote, since reading it could drop what this one does not know.
   */
  public static void check(int version, String what) {
    if (version < 1 || version > VERSION) {
      throw new MalformedJsonException(
          what + " has format " + version + ", and this release reads format " + VERSION);
    }
  }

  /** A queue message's JSON, once its version has been checked. */
  public static JsonNode message(String body) {
    JsonNode json = Json.OWN.tree(body);
    check(json.path("v").asInt(), "the message");
    return json;
  }
}
