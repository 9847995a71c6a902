package dev.kickstand.bot.transfer;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.settings.Checked;
import dev.kickstand.bot.template.CounterStarts;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Setting;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.util.LinkedHashSet;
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

  private final JsonFile file;
  private final ImportFindings findings;
  private final Set<String> unread = new LinkedHashSet<>();
  private int warnings;

  BackupReader(JsonFile file, ImportFindings findings) {
    this.file = file;
    this.findings = findings;
  }

  void read() {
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
    value(CustomCommands.SETTING, Checked::problems)
        .ifPresent(saved -> saved.commands().forEach(findings.book()::put));
    value(CounterStarts.SETTING, counts -> Map.of()).ifPresent(findings::counters);
    Backup.PARTS.forEach(this::read);
    unread.forEach(name -> warn("The setting " + name + " is unknown to this release."));
  }

  private <T> void read(Backup.Part<T> part) {
    value(part.setting(), part.problems())
        .ifPresent(
            saved -> {
              findings.setting(
                  new Change<>(part.setting(), old -> part.restore().apply(old, saved)),
                  part.summary().apply(saved));
              part.warnings().apply(saved).forEach(this::warn);
            });
  }

  private <T> Optional<T> value(Setting<T> setting, Function<T, Map<String, String>> problems) {
    if (!unread.remove(setting.name())) {
      return Optional.empty();
    }
    JsonPointer at = SETTINGS.appendProperty(setting.name());
    JsonNode written = file.root().at(at);
    dropNulls(written, at);
    T value;
    try {
      value = Json.OWN.read(written, setting.type());
    } catch (MalformedJsonException e) {
      String cause = String.valueOf(e.getMessage());
      String field = cause.contains(" at ") ? cause.substring(cause.lastIndexOf(" at ") + 4) : "";
      JsonNode culprit = file.root().at(within(at, field));
      String shown = culprit.isValueNode() ? ": " + Words.shortened(culprit.toString(), 40) : "";
      throw file.failure(within(at, field), "in " + setting.name() + ", " + cause + shown);
    }
    Map<String, String> found = problems.apply(value);
    if (!found.isEmpty()) {
      Map.Entry<String, String> problem = found.entrySet().iterator().next();
      throw file.failure(
          within(at, problem.getKey()),
          "in " + setting.name() + ", " + problem.getKey() + ": " + problem.getValue());
    }
    compare(written, Json.OWN.toTree(value), at);
    return Optional.of(value);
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
