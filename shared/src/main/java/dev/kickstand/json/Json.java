package dev.kickstand.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON. Names are case-sensitive, unknown ones are ignored, nulls are left out.
 */
public final class Json {
  /** For what platforms send and take: snake_case names. */
  public static final Json WIRE = new Json(PropertyNamingStrategies.SNAKE_CASE, false);

  /** For what we store, queue and log. ASCII only, because SQS refuses some code points. */
  public static final Json OWN = new Json(PropertyNamingStrategies.LOWER_CAMEL_CASE, true);

  private static final int MAX_DEPTH = 64;

  private final ObjectMapper mapper;

  private Json(PropertyNamingStrategy naming, boolean asciiOnly) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();
    mapper =
        JsonMapper.builder(factory)
            .addModule(new JavaTimeModule())
            .annotationIntrospector(
                AnnotationIntrospector.pair(
                    new JacksonAnnotationIntrospector(), new DeclaredNulls()))
            .propertyNamingStrategy(naming)
            .configure(JsonWriteFeature.ESCAPE_NON_ASCII, asciiOnly)
            .defaultPropertyInclusion(
                JsonInclude.Value.construct(
                    JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .build();
  }

  public String write(Object value) {
    try {
      return mapper.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("cannot write " + value.getClass() + " as JSON", e);
    }
  }

  public JsonNode tree(String json) {
    try {
      return mapper.readTree(json);
    } catch (JsonProcessingException e) {
      throw MalformedJsonException.from(e);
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
    return mapper.valueToTree(value);
  }

  public ObjectNode object() {
    return mapper.createObjectNode();
  }

  public <T> T read(String json, Class<T> type) {
    try {
      return present(mapper.readValue(json, type));
    } catch (JsonProcessingException e) {
      throw MalformedJsonException.from(e);
    }
  }

  public <T> T read(JsonNode node, Class<T> type) {
    try {
      return present(mapper.treeToValue(node, type));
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

  private static <T> T present(@Nullable T value) {
    if (value == null) {
      throw new MalformedJsonException("a value was expected, not null");
    }
    return value;
  }
}
