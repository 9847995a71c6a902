package dev.kickstand.bot.transfer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.kickstand.bot.files.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** JSON that a person may have edited, and that can tell on which line a value stands. */
record JsonFile(String text, JsonNode root) {
  private static final Pattern START = Pattern.compile("\\s*+(?://.*+\\s*+)*+(?:[\\[{]|/\\*)");

  /** About twice what the largest backup needs, and little enough for a small heap. */
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxTokenCount(500_000)
          .maxNestingDepth(32)
          .maxStringLength(10_000)
          .maxNameLength(1000)
          .build();

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(LIMITS)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .build());

  static boolean looksLikeJson(String text) {
    return START.matcher(text).lookingAt();
  }

  static JsonFile parse(String text) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      try {
        JsonNode root = MAPPER.readTree(parser);
        if (parser.nextToken() != null) {
          throw new BadFileException(line(parser), "more follows after the end of the JSON");
        }
        return new JsonFile(text, root == null ? MissingNode.getInstance() : root);
      } catch (JsonProcessingException e) {
        throw TerminalText.failure(parser.currentLocation().getLineNr(), describe(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A refusal that names the line of a value, or of the nearest thing to hold it. */
  BadFileException failure(JsonPointer at, String problem) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      return TerminalText.failure(seek(parser, at), problem);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line on which each item of an array starts. */
  List<Integer> linesOfItems(JsonPointer array) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      seek(parser, array);
      List<Integer> lines = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        lines.add(line(parser));
        parser.skipChildren();
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int seek(JsonParser parser, JsonPointer target) throws IOException {
    parser.nextToken();
    int line = line(parser);
    for (JsonPointer step = target; !step.matches() && enter(parser, step); step = step.tail()) {
      line = line(parser);
    }
    return line;
  }

  private static boolean enter(JsonParser parser, JsonPointer step) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return false;
    }
    boolean inArray = parser.isExpectedStartArrayToken();
    for (int index = 0; !parser.nextValue().isStructEnd(); index++) {
      if (inArray ? step.matchesElement(index) : step.matchesProperty(parser.currentName())) {
        return true;
      }
      parser.skipChildren();
    }
    return false;
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  private static String describe(JsonProcessingException e) {
    String cause = e.getOriginalMessage();
    if (e instanceof StreamConstraintsException) {
      return "the JSON is too large or too deeply nested: " + cause.replaceFirst(", from `.*`", "");
    }
    return e instanceof JsonEOFException || cause.contains("end-of-input")
        ? "the JSON stops before its end; the file may have been cut short"
        : "this is not valid JSON: " + cause.replaceFirst("(?s)( \\(for |: enable `).*", "");
  }
}
