package dev.kickstand.handler;

import dev.kickstand.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A setting that streamers can edit, from {@link App#setting}. It has a page on the dashboard and a
 * place in backups, and both store only a value that passes its checks.
 */
public final class SettingDeclaration<T> {
  private final Setting<T> setting;
  private final String title;
  private final String description;
  private final Map<String, Label> labels = new HashMap<>();
  private final List<Function<T, Map<String, String>>> checks = new ArrayList<>();
  private Function<T, String> summary = value -> "";
  private Function<T, List<String>> warnings = value -> List.of();
  private BinaryOperator<T> restore = (present, saved) -> saved;

  private @Nullable Function<PageRequest, List<Panel>> panels;
  private @Nullable PublicPage<T> publicPage;

  /** A page for viewers. */
  @Internal
  public record PublicPage<T>(
      String name, String title, Predicate<T> isOpen, Function<PageRequest, List<Panel>> panels) {}

  /** What the dashboard calls a field. */
  @Internal
  public record Label(String text, String hint) {}

  SettingDeclaration(Setting<T> setting, String title, String description) {
    this.setting = setting;
    this.title = title;
    this.description = description;
  }

  /**
   * Labels a field, which is otherwise called after its name.
   *
   * @param field a path such as {@code goal}, {@code prize.name} or {@code links[].url}
   */
  public SettingDeclaration<T> label(String field, String text, String hint) {
    labels.put(field, new Label(text, hint));
    return this;
  }

  /** Adds a check on one field, with what to say beside it, such as "must be above 0". */
  public SettingDeclaration<T> require(String field, Predicate<T> holds, String message) {
    return checkedBy(value -> holds.test(value) ? Map.of() : Map.of(field, message));
  }

  /** Adds a check that gives a message for each wrong field, such as {@code links[2].url}. */
  public SettingDeclaration<T> checkedBy(Function<T, Map<String, String>> problems) {
    checks.add(problems);
    return this;
  }

  /** A few words on a value, such as "3 timers", for the preview of a restore. */
  public SettingDeclaration<T> summarizedBy(Function<T, String> words) {
    summary = words;
    return this;
  }

  /** What that preview should point out about a value that is fit to store. */
  public SettingDeclaration<T> warnedOfBy(Function<T, List<String>> sentences) {
    warnings = sentences;
    return this;
  }

  /**
   * How the channel's value and a backup's make the restored one, if the backup's should not simply
   * win. It may throw {@link BadInputException}.
   */
  public SettingDeclaration<T> restoredBy(BinaryOperator<T> merge) {
    restore = merge;
    return this;
  }

  /**
   * Makes these panels the setting's page, with a link to its editor. It is called for each view
   * and each action.
   */
  public SettingDeclaration<T> shows(Function<PageRequest, List<Panel>> page) {
    panels = page;
    return this;
  }

  /**
   * Adds a page that anyone can see, without its actions. Its address is {@link
   * Channel#commandsPage} and {@code ?show=NAME}.
   *
   * @param isOpen whether a channel with this value has the page
   */
  public SettingDeclaration<T> showsToViewers(
      String name, String title, Predicate<T> isOpen, Function<PageRequest, List<Panel>> page) {
    publicPage = new PublicPage<>(name, title, isOpen, page);
    return this;
  }

  @Internal
  public Optional<PublicPage<T>> publicPage() {
    return Optional.ofNullable(publicPage);
  }

  @Internal
  public Optional<Function<PageRequest, List<Panel>>> panels() {
    return Optional.ofNullable(panels);
  }

  public Setting<T> setting() {
    return setting;
  }

  /** A message for each wrong field. Empty if the value is fit to store. */
  public Map<String, String> problems(T value) {
    Map<String, String> problems = new LinkedHashMap<>();
    checks.forEach(check -> check.apply(value).forEach(problems::putIfAbsent));
    return problems;
  }

  public String summary(T value) {
    return summary.apply(value);
  }

  public List<String> warnings(T value) {
    return warnings.apply(value);
  }

  public T restore(T present, T saved) {
    return restore.apply(present, saved);
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  @Internal
  public Optional<Label> labelOf(String field) {
    return Optional.ofNullable(labels.get(field));
  }
}
