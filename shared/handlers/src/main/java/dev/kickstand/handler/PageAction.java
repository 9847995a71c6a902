package dev.kickstand.handler;

import dev.kickstand.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A button on a {@link Panel}, with the text fields that go with it. */
public final class PageAction {
  private final Content content;

  /**
   * What the dashboard draws and runs. The fields are labels by name, and an empty text is no file
   * or no question.
   */
  @Internal
  public record Content(
      String name,
      String label,
      Map<String, String> fields,
      String fileLabel,
      String question,
      Function<PageRequest, String> run) {}

  private PageAction(Content content) {
    this.content = content;
  }

  /**
   * A button without fields.
   *
   * @param name unique on its page. One that holds the state that it acts on, such as {@code
   *     draw-2}, keeps a double click from acting twice
   * @param run returns a sentence on what was done, or throws {@link BadInputException}
   */
  public static PageAction of(String name, String label, Function<PageRequest, String> run) {
    return new PageAction(new Content(checked(name), label, Map.of(), "", "", run));
  }

  /** The same with one more field, whose text is {@link PageRequest#field}. */
  public PageAction field(String name, String label) {
    Map<String, String> fields = new LinkedHashMap<>(content.fields);
    fields.put(checked(name), label);
    return new PageAction(
        new Content(
            content.name, content.label, fields, content.fileLabel, content.question, content.run));
  }

  /** The same with a file of up to 4 MB to choose, whose bytes are {@link PageRequest#file}. */
  public PageAction file(String label) {
    return new PageAction(
        new Content(
            content.name, content.label, content.fields, label, content.question, content.run));
  }

  /** The same, but the browser asks this first. */
  public PageAction confirmedWith(String question) {
    return new PageAction(
        new Content(
            content.name, content.label, content.fields, content.fileLabel, question, content.run));
  }

  @Internal
  public Content content() {
    return content;
  }

  /** The action of this name on any of the panels. */
  @Internal
  public static Optional<Content> find(List<Panel> panels, String name) {
    return panels.stream()
        .flatMap(panel -> panel.content().actions().stream())
        .map(PageAction::content)
        .filter(action -> action.name().equals(name))
        .findFirst();
  }

  private static String checked(String name) {
    if (!name.matches("[a-z][a-z0-9-]{0,79}")) {
      throw new IllegalArgumentException(
          "an action's or a field's name is 1 to 80 small letters, digits or '-', not '"
              + name
              + "'");
    }
    return name;
  }
}
