package dev.kickstand.dashboard.sharing;

import dev.kickstand.dashboard.page.TextFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a merge does to one channel.
 *
 * @param channel its name for people
 * @param kept how many of its items stay as they are
 */
public record Difference(String channel, List<String> added, List<Replacement> replaced, int kept) {
  /** An item that the channel loses, and what takes its place. The latter may be empty. */
  public record Replacement(String before, String after) {}

  static <S> Difference of(String channel, Shareable<S> kind, S before, S after) {
    Map<String, Shareable.Item> old = kind.items().apply(before);
    Map<String, Shareable.Item> merged = kind.items().apply(after);
    List<Replacement> replaced = new ArrayList<>();
    old.forEach(
        (key, item) -> {
          Shareable.Item successor = merged.get(key);
          if (!item.equals(successor)) {
            replaced.add(new Replacement(item.text(), successor == null ? "" : successor.text()));
          }
        });
    List<String> added =
        merged.entrySet().stream()
            .filter(each -> !old.containsKey(each.getKey()))
            .map(each -> each.getValue().text())
            .toList();
    return new Difference(channel, added, replaced, old.size() - replaced.size());
  }

  public String summary() {
    return "%s: %s added, %s replaced, %s unchanged."
        .formatted(
            channel,
            TextFormat.number(added.size()),
            TextFormat.number(replaced.size()),
            TextFormat.number(kept));
  }
}
