package dev.kickstand.sandbox;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.kickstand.json.Json;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a variable in a script stands for.
 *
 * @param text within a string
 * @param json elsewhere, as JSON
 * @param isSource whether its text is run where it stands as a statement of its own
 */
record ScriptValue(String text, String json, boolean isSource) {
  private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d{1,20})?");

  /** Lists on paste sites are often written as JavaScript would take them. */
  private static final JsonMapper LENIENT =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static ScriptValue typed(String text) {
    return new ScriptValue(
        text, NUMBER.matcher(text).matches() ? text : Json.OWN.write(text), false);
  }

  /** What is not JSON may be a script that was too long for a command. */
  static ScriptValue fetched(String body, boolean mayBeSource) {
    try {
      JsonNode parsed = LENIENT.readTree(body);
      return parsed.isMissingNode() ? typed(body) : new ScriptValue(body, parsed.toString(), false);
    } catch (JsonProcessingException notJson) {
      return new ScriptValue(body, Json.OWN.write(body), mayBeSource);
    }
  }

  static ScriptValue failed(String problem) {
    return new ScriptValue("(" + problem + ")", Json.OWN.write(Map.of("error", problem)), false);
  }

  /**
   * The text with every character escaped, so it can end no string, template or regex. Outside one
   * it is a syntax error.
   */
  String escaped() {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          c < 0x100
              ? "\\x" + HexFormat.of().toHexDigits((byte) c)
              : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return escaped.toString();
  }
}
