package dev.kickstand.bot.transfer;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.edit.LevelNames;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An object in another bot's JSON. Its fields may be in any case, and its numbers in quotes. */
record Item(JsonFile file, JsonPointer at, JsonNode node) {

  boolean has(String field) {
    return !get(field).node.isMissingNode();
  }

  Item get(String field) {
    for (Map.Entry<String, JsonNode> property : node.properties()) {
      if (property.getKey().strip().equalsIgnoreCase(field) && !property.getValue().isNull()) {
        return new Item(file, at.appendProperty(property.getKey()), property.getValue());
      }
    }
    return new Item(file, at.appendProperty(field), MissingNode.getInstance());
  }

  /** Empty if it is absent. */
  String text() {
    if (node.isContainerNode()) {
      throw notA("text");
    }
    return node.isNull() ? "" : node.asText().strip();
  }

  /** Zero if it is absent. */
  long number() {
    String digits = node.isContainerNode() ? "none" : text().replaceFirst("\\.0+$", "");
    if (!digits.matches("(-?\\d{1,12})?")) {
      throw notA("a whole number");
    }
    return digits.isEmpty() ? 0 : Long.parseLong(digits);
  }

  int seconds() {
    long seconds = number();
    if (seconds < 0) {
      throw notA("a number of seconds");
    }
    return (int) Math.min(seconds, Integer.MAX_VALUE);
  }

  boolean flag(boolean ifAbsent) {
    return switch (Words.fold(text())) {
      case "" -> ifAbsent;
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw notA("true or false");
    };
  }

  Level level() {
    try {
      String name = text().replaceFirst("\\.0+$", "");
      return name.isEmpty() ? Level.EVERYONE : LevelNames.parse(name);
    } catch (BadInputException e) {
      throw file.failure(at, e.getMessage());
    }
  }

  /** None if it is absent. */
  List<Item> items() {
    if (!node.isArray() && !node.isMissingNode()) {
      throw notA("a list");
    }
    return IntStream.range(0, node.size())
        .mapToObj(index -> new Item(file, at.appendIndex(index), node.get(index)))
        .toList();
  }

  private BadFileException notA(String expected) {
    return file.failure(at, "\"" + at.last().getMatchingProperty() + "\" must be " + expected);
  }
}
