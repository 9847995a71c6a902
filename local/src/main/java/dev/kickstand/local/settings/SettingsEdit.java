package dev.kickstand.local.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.aws.SettingsSecret;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A file's settings laid over those of a stack's secret. Nothing leaves it unless it is unset. */
public final class SettingsEdit {
  private final ObjectNode secret;
  private final SortedMap<String, String> outcomes = new TreeMap<>();
  private final boolean readable;
  private boolean changed;

  public SettingsEdit(String secretText) {
    JsonNode stored = Json.OWN.treeOrMissing(secretText.replace("\uFEFF", ""));
    readable = stored.isObject();
    changed = !readable;
    secret = Json.OWN.object();
    stored.properties().forEach(each -> secret.set(each.getKey().strip(), each.getValue()));
    secret
        .fieldNames()
        .forEachRemaining(
            name ->
                outcomes.put(name, "kept: the file gives no value, and only --unset removes one"));
  }

  public void set(String name, String value) {
    String old = settings().get(name);
    boolean same = value.equals(old);
    changed |= !same;
    secret.put(name, value);
    outcomes.put(
        name, (same ? "unchanged" : old == null ? "added" : "changed") + ": " + shown(name, value));
  }

  public void unset(String name) {
    if (secret.remove(name) == null) {
      throw new CommandException("--unset " + name + ": the secret holds no such setting");
    }
    changed = true;
    outcomes.put(name, "removed");
  }

  /** A value as it may be printed. */
  public static String shown(String name, String value) {
    return SettingNames.isSecret(name)
        ? "(hidden, " + TextFormat.count(value.length(), "character") + ")"
        : value;
  }

  /** The settings as the functions will read them. */
  public Map<String, String> settings() {
    return SettingsSecret.parse(json());
  }

  public String json() {
    return Json.OWN.write(secret);
  }

  public boolean changed() {
    return changed;
  }

  /** What becomes of each setting. */
  public List<String> report() {
    return Stream.concat(
            readable
                ? Stream.empty()
                : Stream.of(
                    "The secret was not a JSON object. Secrets Manager keeps the replaced text as its AWSPREVIOUS version."),
            outcomes.entrySet().stream()
                .map(
                    each -> String.format(Locale.ROOT, "%-24s %s", each.getKey(), each.getValue())))
        .toList();
  }
}
