package dev.kickstand.bot.moderation.words;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.kickstand.bot.files.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/** Reads a JSON array of strings, the form in which many published lists come. */
final class JsonWords {
  private static final Pattern START = Pattern.compile("\\s*+(\\[\\s*+[\"{\\[\\]]|\\{\\s*+[\"}])");

  private JsonWords() {}

  static boolean isJson(String text) {
    return START.matcher(text).lookingAt();
  }

  static void read(String text, ObjIntConsumer<String> entryOnLine) {
    try (JsonParser json =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build()
            .createParser(text)) {
      try {
        readArray(json, entryOnLine);
      } catch (IOException e) {
        throw new BadFileException(
            json.currentLocation().getLineNr(), "the JSON is malformed or cut short");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void readArray(JsonParser json, ObjIntConsumer<String> entryOnLine)
      throws IOException {
    boolean isArray = json.nextToken() == JsonToken.START_ARRAY;
    while (isArray && json.nextToken() == JsonToken.VALUE_STRING) {
      entryOnLine.accept(json.getText(), json.currentTokenLocation().getLineNr());
    }
    if (json.currentToken() != JsonToken.END_ARRAY || json.nextToken() != null) {
      throw new BadFileException(
          json.currentTokenLocation().getLineNr(),
          "a word list in JSON is one array of strings, such as [\"spam\"]");
    }
  }
}
