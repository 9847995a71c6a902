package dev.kickstand.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.cache.Lazy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON. Names are case-sensitive, unknown ones are ignored, nulls are left out.
 */
public final class Json {
  /** For what platforms send and take: snake_case names. */
  public static final Json WIRE = new Json(false);

  /** For what we store, queue and log. ASCII only, because SQS refuses some code points. */
  public static final Json OWN = new Json(true);

  private static final int MAX_DEPTH = 64;

  private final JsonFactory factory;
  private final Lazy<ObjectMapper> mapper;

  private Json(boolean own) {
    factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .configure(JsonWriteFeature.ESCAPE_NON_ASCII, own)
            .build();
    mapper = new Lazy<>(() -> Mappers.of(factory.copy(), own));
  }

  public String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = factory.createGenerator(text)) {
      if (value instanceof JsonNode tree) {
        Trees.write(tree, out);
      } else {
        mapper.get().writeValue(out, value);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot write " + value.getClass() + " as JSON", e);
    }
    return text.toString();
  }

  public JsonNode tree(String json) {
    try (JsonParser in = factory.createParser(json)) {
      return Trees.readWhole(in);
    } catch (JsonProcessingException e) {
      throw MalformedJsonException.from(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tree, or a missing node when the text is not JSON. */
  public JsonNode treeOrMissing(String text) {
    try {
      return tree(text);
    } catch (MalformedJsonException e) {
      return MissingNode.getInstance();
    }
  }

  public JsonNode toTree(Object value) {
    return mapper.get().valueToTree(value);
  }

  public ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public <T> T read(String json, Class<T> type) {
    try {
      return present(mapper.get().readValue(json, type));
    } catch (JsonProcessingException e) {
      throw MalformedJsonException.from(e);
    }
  }

  public <T> T read(JsonNode node, Class<T> type) {
    try {
      return present(mapper.get().treeToValue(node, type));
    } catch (JsonProcessingException e) {
      throw MalformedJsonException.from(e);
    }
  }

  /** Reads an array's items. A null or missing node has none. */
  public <T> List<T> readList(JsonNode array, Class<T> type) {
    if (!array.isArray() && !array.isNull() && !array.isMissingNode()) {
      throw new MalformedJsonException("a list was expected");
    }
    return array.valueStream().map(item -> read(item, type)).toList();
  }

  /**
   * What is inside a platform's envelope. Null is how Kick writes an empty list, but no field at
   * all means that something else answered.
   */
  public static JsonNode data(JsonNode envelope) {
    if (!envelope.has("data")) {
      throw new MalformedJsonException("it has no data");
    }
    return envelope.path("data");
  }

  private static <T> T present(@Nullable T value) {
    if (value == null) {
      throw new MalformedJsonException("a value was expected, not null");
    }
    return value;
  }
}
