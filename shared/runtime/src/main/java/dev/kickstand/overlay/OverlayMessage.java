package dev.kickstand.overlay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.handler.Overlay;
import dev.kickstand.http.Limits;
import dev.kickstand.json.Json;

/**
 * One message for a page.
 *
 * @param json with an {@code id}, by which the page takes it once
 */
public record OverlayMessage(Overlay.View view, String json) {
  private static final int MAX_LENGTH = 16 * 1024;

  public static OverlayMessage of(Overlay.View view, String id, Object content) {
    if (!(Json.OWN.toTree(content) instanceof ObjectNode fields)) {
      throw new IllegalArgumentException("a message for the overlay is a record or a map");
    }
    return new OverlayMessage(
        view,
        Limits.length(
            "a message for the overlay",
            Json.OWN.write(fields.deepCopy().put("id", id)),
            1,
            MAX_LENGTH));
  }
}
