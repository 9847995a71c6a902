package dev.kickstand.handler;

import dev.kickstand.Internal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A card on a feature's page of the dashboard, for {@link SettingDeclaration#shows}. Everything in
 * it is shown as plain text. Each method returns a copy with that part added.
 */
public final class Panel {
  private final Content content;

  /** What the dashboard draws. */
  @Internal
  public record Content(
      String title,
      List<String> texts,
      List<Map.Entry<String, String>> facts,
      String searchLabel,
      List<String> headings,
      List<List<String>> rows,
      List<PageAction> actions) {}

  private Panel(Content content) {
    this.content = content;
  }

  public static Panel titled(String title) {
    return new Panel(new Content(title, List.of(), List.of(), "", List.of(), List.of(), List.of()));
  }

  /** Adds a paragraph. */
  public Panel text(String text) {
    return new Panel(
        new Content(
            content.title,
            plus(content.texts, text),
            content.facts,
            content.searchLabel,
            content.headings,
            content.rows,
            content.actions));
  }

  /** Adds a figure or a few words under a label. */
  public Panel fact(String label, String value) {
    return new Panel(
        new Content(
            content.title,
            content.texts,
            plus(content.facts, Map.entry(label, value)),
            content.searchLabel,
            content.headings,
            content.rows,
            content.actions));
  }

  /** Adds a search box, whose text comes back as {@link PageRequest#search}. */
  public Panel search(String label) {
    return new Panel(
        new Content(
            content.title,
            content.texts,
            content.facts,
            label,
            content.headings,
            content.rows,
            content.actions));
  }

  /** Sets the table, which is left out while it has no rows. */
  public Panel table(List<String> headings, List<List<String>> rows) {
    if (rows.stream().anyMatch(row -> row.size() != headings.size())) {
      throw new IllegalArgumentException("each row needs a cell for each of " + headings);
    }
    return new Panel(
        new Content(
            content.title,
            content.texts,
            content.facts,
            content.searchLabel,
            List.copyOf(headings),
            List.copyOf(rows),
            content.actions));
  }

  /** Adds a button. It works only while the page still offers one of its name. */
  public Panel action(PageAction action) {
    return new Panel(
        new Content(
            content.title,
            content.texts,
            content.facts,
            content.searchLabel,
            content.headings,
            content.rows,
            plus(content.actions, action)));
  }

  @Internal
  public Content content() {
    return content;
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
