package dev.kickstand.hook;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Hook;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A channel's hooks. It is a setting that no feature declares, so a batch has it without a read,
 * and no backup has it.
 */
public record HookList(List<Entry> entries) {
  public static final Setting<HookList> SETTING =
      new Setting<>("kickstand-hooks", HookList.class, new HookList(List.of()));

  /**
   * One hook.
   *
   * @param shown as much of its address as may be shown
   * @param offReason why it was switched off; null while it is on
   */
  public record Entry(
      Hook hook, String shown, String sealedUrl, String sealedSecret, @Nullable String offReason) {
    /** Whom its address and secret are sealed for. */
    static String owner(ChannelId channel, String id) {
      return "the hook " + id + " of " + channel;
    }
  }

  public Optional<Entry> find(String id) {
    return entries.stream().filter(each -> each.hook().id().equals(id)).findFirst();
  }

  /** One that is switched off counts too, since a test turns it on again. */
  public boolean asksFor(String event) {
    return entries.stream().anyMatch(each -> each.hook().events().contains(event));
  }

  public HookList with(Entry entry) {
    return new HookList(Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  HookList without(String id) {
    return new HookList(entries.stream().filter(each -> !each.hook().id().equals(id)).toList());
  }

  HookList switched(String id, @Nullable String offReason) {
    return new HookList(
        entries.stream()
            .map(
                each ->
                    each.hook().id().equals(id)
                        ? new Entry(
                            each.hook(),
                            each.shown(),
                            each.sealedUrl(),
                            each.sealedSecret(),
                            offReason)
                        : each)
            .toList());
  }
}
