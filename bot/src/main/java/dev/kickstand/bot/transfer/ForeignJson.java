package dev.kickstand.bot.transfer;

import com.fasterxml.jackson.core.JsonPointer;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand.Style;
import dev.kickstand.bot.command.CustomCommand.When;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.Dialect;
import dev.kickstand.bot.command.edit.Draft;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the lists that Nightbot's and StreamElements' APIs return, and Streamlabs Chatbot's export.
 */
record ForeignJson(JsonFile file, ImportFindings findings) {
  /** Enough aliases or keywords to see that a command has too many. */
  private static final int MAX_READ = 100;

  private static final Pattern ARGUMENT = Pattern.compile("\\$[({] *[\\d:]");

  /** Returns the name of the format. */
  String read() {
    Item root = new Item(file, JsonPointer.empty(), file.root());
    List<Item> lists =
        Stream.of(root, root.get("commands"), root.get("timers"))
            .filter(each -> each.node().isArray())
            .toList();
    if (lists.isEmpty()) {
      throw file.failure(
          root.get("commands").at(),
          "expected a list of Nightbot, StreamElements or Streamlabs commands or timers, or a backup");
    }
    List<Item> items = lists.stream().flatMap(list -> readAll(list).stream()).toList();
    long total = root.get("_total").number();
    if (total > items.size()) {
      findings.warn(
          "The file holds " + items.size() + " entries but says there are " + total + ".");
    }
    if (items.stream()
        .anyMatch(
            item ->
                isStreamlabs(item)
                    && item.get("cooldown").number() + item.get("userCooldown").number() > 0)) {
      findings.warn(
          "The file names no unit for its cooldowns, so they are read as seconds. Streamlabs Chatbot's manual counts them in minutes.");
    }
    String bot =
        items.stream().anyMatch(ForeignJson::isStreamlabs)
            ? "Streamlabs Chatbot"
            : items.stream().anyMatch(item -> item.has("command") || item.has("online"))
                ? "StreamElements"
                : "Nightbot";
    return bot
        + (!items.isEmpty() && items.stream().allMatch(ForeignTimers::isTimer)
            ? " timers"
            : " commands");
  }

  private List<Item> readAll(Item list) {
    List<Integer> lines = file.linesOfItems(list.at());
    if (lines.size() > CustomCommands.MAX) {
      throw new BadFileException(lines.get(CustomCommands.MAX), ImportFindings.TOO_MANY);
    }
    List<Item> items = list.items();
    for (int i = 0; i < items.size(); i++) {
      read(items.get(i), lines.get(i));
    }
    return items;
  }

  private void read(Item item, int line) {
    if (ForeignTimers.isTimer(item)) {
      new ForeignTimers(findings).read(item, line);
    } else if (isStreamlabs(item)) {
      streamlabs(item, line);
    } else if (item.has("command") && item.has("reply")) {
      streamElements(item, line);
    } else if (item.has("name") && (item.has("message") || item.has("alias"))) {
      nightbot(item, line);
    } else {
      throw new BadFileException(
          line,
          "a command needs \"name\" and \"message\", or \"command\" with \"reply\" or \"response\"");
    }
  }

  private static boolean isStreamlabs(Item item) {
    return item.has("command") && item.has("response");
  }

  private void streamlabs(Item item, int line) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    item.node()
        .fieldNames()
        .forEachRemaining(
            field ->
                Column.headed(field)
                    .ifPresent(column -> cells.put(column, cell(item.get(field.strip())))));
    new CommandRow(cells, line).addTo(findings);
  }

  private static String cell(Item field) {
    return field.node().isArray() ? String.join("\n", texts(field)) : field.text();
  }

  private static List<String> texts(Item list) {
    return list.items().stream()
        .map(Item::text)
        .filter(text -> !text.isEmpty())
        .limit(MAX_READ)
        .toList();
  }

  private void nightbot(Item item, int line) {
    Draft draft = new Draft(item.get("name").text());
    String target = item.get("alias").text();
    draft.response = item.get("message").text();
    draft.forwardsTo = target.isEmpty() ? null : target;
    draft.level = item.get("userLevel").level();
    draft.globalSeconds = item.get("coolDown").seconds();
    draft.disabled = !item.get("enabled").flag(true);
    long count = item.get("count").number();
    if (findings.add(draft, line)) {
      warnUnlessLevel(item.has("userLevel"), draft, line);
      if (count != 0) {
        findings.count(draft.name, count);
      }
    }
  }

  private void streamElements(Item item, int line) {
    Draft draft = new Draft(prefixed(item.get("command").text()));
    Item cooldown = item.get("cooldown");
    String type = Words.fold(item.get("type").text());
    boolean online = item.get("enabledOnline").flag(true);
    boolean offline = item.get("enabledOffline").flag(true);
    draft.addAliases(texts(item.get("aliases")).stream().map(ForeignJson::prefixed).toList());
    draft.response = item.get("reply").text();
    draft.level = item.get("accessLevel").level();
    draft.globalSeconds =
        (cooldown.node().isObject() ? cooldown.get("global") : cooldown).seconds();
    draft.userSeconds = cooldown.get("user").seconds();
    draft.style = type.equals("reply") || type.equals("mention") ? Style.REPLY : Style.SAY;
    draft.when = online == offline ? When.ALWAYS : online ? When.LIVE : When.OFFLINE;
    draft.hidden = item.get("hidden").flag(false);
    draft.disabled = !item.get("enabled").flag(true) || !(online || offline);
    draft.cost = item.get("cost").number();
    if (type.equals("whisper")) {
      findings.leaveOut(line, draft.name, "It whispers, and its answer would be public here.");
      return;
    }
    String regex = item.get("regex").text();
    List<String> keywords = new ArrayList<>(texts(item.get("keywords")));
    if (!regex.isEmpty()) {
      keywords.add("~/" + regex + "/");
    }
    findings.addKeywords(draft, keywords, line);
    if (findings.add(draft, line)) {
      warnUnlessLevel(item.has("accessLevel"), draft, line);
      differences(item, draft).forEach(what -> findings.warn(line, draft.name, what));
    }
  }

  private void warnUnlessLevel(boolean hasLevel, Draft draft, int line) {
    if (!hasLevel) {
      findings.warn(line, draft.name, "names no level, so it is open to everyone.");
    }
  }

  private static List<String> differences(Item item, Draft draft) {
    List<String> differences = new ArrayList<>();
    if (!item.get("titleKeywords").items().isEmpty()) {
      differences.add("answers whatever the stream's title.");
    }
    if (!draft.keywords.isEmpty() && ARGUMENT.matcher(draft.response).find()) {
      differences.add("has no arguments when a keyword calls it.");
    }
    if (item.get("accessLevel").text().equals("1000")) {
      differences.add("is for the broadcaster, since there are no super moderators.");
    }
    if (!Template.of(draft.response).counters(draft.name).isEmpty()) {
      differences.add("uses a counter whose value is not in the file.");
    }
    return differences;
  }

  private static String prefixed(String name) {
    return Dialect.STREAMELEMENTS.stored(name, CommandSettings.SETTING.defaults());
  }
}
