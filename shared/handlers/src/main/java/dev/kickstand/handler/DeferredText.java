package dev.kickstand.handler;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;

/**
 * Text that takes a script or a request to work out. That is done in the sandbox function, which
 * has no permissions and no secrets, while the channel's events go on. A part that fails reads as a
 * few words in parentheses.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = DeferredText.Plain.class, name = "plain"),
  @JsonSubTypes.Type(value = DeferredText.Joined.class, name = "joined"),
  @JsonSubTypes.Type(value = DeferredText.UrlEncoded.class, name = "encoded"),
  @JsonSubTypes.Type(value = DeferredText.Script.class, name = "script"),
  @JsonSubTypes.Type(value = DeferredText.Fetch.class, name = "fetch")
})
public sealed interface DeferredText {
  /** Text as it stands. */
  record Plain(String text) implements DeferredText {}

  /** Its parts, one after the other. */
  record Joined(List<DeferredText> parts) implements DeferredText {
    public Joined {
      parts = List.copyOf(parts);
    }
  }

  /** Text with everything percent-encoded that could mean something in an address. */
  record UrlEncoded(DeferredText text) implements DeferredText {}

  /**
   * The result of JavaScript. A value never becomes code. Within a string it is part of that
   * string, and elsewhere it is a number, a fetch's JSON, or else a string. The one exception is a
   * fetch with {@code json} and a {@link Plain} address that is a statement of its own: a body that
   * is not JSON is run.
   *
   * @param code the source, cut where each value stands
   */
  record Script(List<String> code, List<DeferredText> values) implements DeferredText {
    public Script {
      code = List.copyOf(code);
      values = List.copyOf(values);
      if (code.size() != values.size() + 1) {
        throw new IllegalArgumentException("a script has one piece of code more than values");
      }
    }
  }

  /**
   * The body that a GET of a public address is answered with.
   *
   * @param origins such as {@code https://example.com}. The address must have one of them, so that
   *     no value within it can choose the host
   * @param json whether the body may have 400 characters or more
   */
  record Fetch(DeferredText url, List<String> origins, boolean json, Map<String, String> headers)
      implements DeferredText {
    public Fetch {
      origins = List.copyOf(origins);
      headers = Map.copyOf(headers);
    }
  }
}
