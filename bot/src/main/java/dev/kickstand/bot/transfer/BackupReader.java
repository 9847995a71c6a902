package dev.kickstand.bot.transfer;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.template.CounterStarts;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.App;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a backup, which may have been edited, or cut down to some of its settings. */
final class BackupReader {
  private static final JsonPointer SETTINGS = JsonPointer.compile("/settings");
  private static final JsonPointer COMMANDS = JsonPointer.compile("/settings/commands/commands");
  private static final JsonPointer COUNTERS =
      JsonPointer.compile("/settings/counter-starts/values");
  private static final int MAX_COUNTERS = 10_000;
  private static final int MAX_WARNINGS = 50;
  private static final String UNKNOWN =
      " is unknown to this release, or to the features that it runs.";

  private final JsonFile file;
  private final ImportFindings findings;
  private final Set<String> unread = new LinkedHashSet<>();
  private int warnings;

  BackupReader(JsonFile file, ImportFindings findings) {
    this.file = file;
    this.findings = findings;
  }

  BackupParts read(App app, List<BackupPart<?>> known) {
    if (file.root().path(Backup.MARK).asDouble() != Backup.VERSION) {
      throw file.failure(
          JsonPointer.empty().appendProperty(Backup.MARK),
          "this release reads backups of version " + Backup.VERSION + ", and this names another");
    }
    if (!file.root().at(SETTINGS).isObject()) {
      throw file.failure(SETTINGS, "a backup needs an object called \"settings\"");
    }
    file.root().at(SETTINGS).fieldNames().forEachRemaining(unread::add);
    if (file.root().at(COUNTERS).size() > MAX_COUNTERS) {
      throw file.failure(COUNTERS, "a backup can hold " + MAX_COUNTERS + " counters");
    }
    if (file.root().at(COMMANDS).size() > CustomCommands.MAX) {
      throw file.failure(COMMANDS.appendIndex(CustomCommands.MAX), ImportFindings.TOO_MANY);
    }
    value(CustomCommands.SETTING, saved -> saved.problems(Variables.of(app)))
        .ifPresent(saved -> saved.commands().forEach(findings.commandList()::put));
    value(CounterStarts.SETTING, counts -> Map.of()).ifPresent(findings::counters);
    Backup.plainSettings(app).forEach(this::read);
    unread.forEach(name -> warn("The setting " + name + UNKNOWN));
    return parts(known);
  }

  private BackupParts parts(List<BackupPart<?>> known) {
    Set<String> names = new LinkedHashSet<>();
    file.root().fieldNames().forEachRemaining(names::add);
    names.removeAll(Set.of(Backup.MARK, "settings"));
    BackupParts parts = BackupParts.NONE;
    for (BackupPart<?> part : known) {
      if (names.remove(part.format().name())) {
        parts = with(parts, part);
      }
    }
    names.forEach(name -> warn("The part " + name + UNKNOWN));
    if (!parts.equals(BackupParts.NONE) && file.root().at(SETTINGS).isEmpty()) {
      // An import that has found nothing is refused as empty.
      findings.counters(CounterStarts.SETTING.defaults());
    }
    return parts;
  }

  private <T> BackupParts with(BackupParts parts, BackupPart<T> part) {
    return parts.with(part, valueIn(JsonPointer.empty(), part.format(), part.problems()));
  }

  private <T> void read(SettingDeclaration<T> declared) {
    value(declared.setting(), declared::problems)
        .ifPresent(
            saved -> {
              findings.setting(
                  new Change<>(declared.setting(), old -> restore(declared, old, saved)),
                  declared.summary(saved));
              declared.warnings(saved).forEach(this::warn);
            });
  }

  private static <T> T restore(SettingDeclaration<T> declared, T old, T saved) {
    try {
      return declared.restore(old, saved);
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage());
    }
  }

  private <T> Optional<T> value(Setting<T> setting, Function<T, Map<String, String>> problems) {
    return unread.remove(setting.name())
        ? Optional.of(valueIn(SETTINGS, setting, problems))
        : Optional.empty();
  }

  private <T> T valueIn(
      JsonPointer parent, Setting<T> setting, Function<T, Map<String, String>> problems) {
    JsonPointer at = parent.appendProperty(setting.name());
    JsonNode written = file.root().at(at);
    dropNulls(written, at);
    T value;
    try {
      value = setting.fromJson(written.toString());
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      String field = cause.contains(" at ") ? cause.substring(cause.lastIndexOf(" at ") + 4) : "";
      JsonNode wrongValue = file.root().at(within(at, field));
      String shown =
          wrongValue.isValueNode() ? ": " + Words.shortened(wrongValue.toString(), 40) : "";
      throw file.failure(within(at, field), "in " + setting.name() + ", " + cause + shown);
    }
    Map<String, String> found = problems.apply(value);
    if (!found.isEmpty()) {
      Map.Entry<String, String> problem = found.entrySet().iterator().next();
      throw file.failure(
          within(at, problem.getKey()),
          "in " + setting.name() + ", " + problem.getKey() + ": " + problem.getValue());
    }
    compare(written, Backup.tree(setting, value), at);
    return value;
  }

  /** A null field is an absent one. A null in a list means nothing. */
  private void dropNulls(JsonNode node, JsonPointer at) {
    if (node.isNull()) {
      throw file.failure(at, "a value is needed here, not null");
    } else if (node instanceof ObjectNode object) {
      object.removeNulls();
      object.forEachEntry((name, child) -> dropNulls(child, at.appendProperty(name)));
    } else {
      IntStream.range(0, node.size()).forEach(i -> dropNulls(node.get(i), at.appendIndex(i)));
    }
  }

  /** Reading is lenient for the sake of stored data, and would let a typing error pass unseen. */
  private void compare(JsonNode written, JsonNode understood, JsonPointer at) {
    if (understood.isMissingNode()) {
      warn(at + " is unknown to this release.");
    } else if (written.isObject()) {
      written.forEachEntry(
          (name, child) -> compare(child, understood.path(name), at.appendProperty(name)));
    } else if (written.isArray()) {
      IntStream.range(0, written.size())
          .forEach(i -> compare(written.get(i), understood.path(i), at.appendIndex(i)));
    } else if (!written
        .asText()
        .replaceFirst("\\.0$", "")
        .equals(understood.asText().replaceFirst("\\.0$", ""))) {
      warn(at + " is read as " + understood + ".");
    }
  }

  private void warn(String warning) {
    if (++warnings <= MAX_WARNINGS) {
      findings.warn(Words.shortened(warning, 300));
    }
  }

  /** From a path such as {@code timers[2].name}. */
  private static JsonPointer within(JsonPointer setting, String field) {
    return setting.append(JsonPointer.compile("/" + field.replaceAll("[.\\[\\]]+", "/")));
  }
}
