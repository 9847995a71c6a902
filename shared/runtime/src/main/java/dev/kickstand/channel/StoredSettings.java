package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.json.Json;
import dev.kickstand.store.Table;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One channel's settings, as of one read of its record. For one thread. */
public final class StoredSettings implements Settings {
  private static final int MAX_TRIES = 30;
  private static final String DEFAULTS = "";

  private final Channels channels;
  private final Table table;
  private final SettingDocumentStore documents;
  private final SettingsCache cache;
  private ChannelRecord channel;

  public StoredSettings(
      ChannelRecord channel, Channels channels, Table table, SettingsCache cache) {
    this.channel = channel;
    this.channels = channels;
    this.table = table;
    this.documents = new SettingDocumentStore(table, channel.id());
    this.cache = cache;
  }

  @Override
  public <T> T get(Setting<T> setting) {
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      ChannelRecord.Document document = channel.settings().get(setting.name());
      if (document == null) {
        return setting.defaults();
      }
      Optional<T> value =
          cache.get(
              slot(setting, setting.type()),
              document.revision(),
              () -> documents.read(document).map(json -> Json.OWN.read(json, setting.type())));
      if (value.isPresent()) {
        return value.get();
      }
      reread();
    }
    throw new IllegalStateException("the stored setting '" + setting.name() + "' lacks a part");
  }

  @Override
  public <T, R> R get(Setting.Derived<T, R> derived) {
    Setting<T> source = derived.source();
    return cache.get(
        slot(source, derived.build()), revision(source), () -> derived.build().apply(get(source)));
  }

  /** A setting that is shared with the linked channel changes there too. */
  @Override
  public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      reread();
      Optional<ChannelRecord> partner = sharedWith(setting);
      if (partner.isEmpty()
          && get(SharingChoice.SETTING).settings().contains(setting.name())
          && linked().isEmpty()) {
        // The copies are about to differ, so linking again must not bring the sharing back.
        stopSharing();
      }
      Optional<T> after =
          partner.isPresent()
              ? new SharedSetting<>(setting, this, of(partner.get())).tryUpdate(change)
              : tryUpdate(setting, change);
      if (after.isPresent()) {
        return after.get();
      }
    }
    throw new ConcurrentModificationException("too many edits of '" + setting.name() + "' at once");
  }

  /** Changes whenever the setting does, so that an editor can tell that its copy is stale. */
  public String revision(Setting<?> setting) {
    ChannelRecord.Document document = channel.settings().get(setting.name());
    return document == null ? DEFAULTS : document.revision();
  }

  /**
   * The linked channel, if it shares this setting. For a channel that shares nothing this reads
   * nothing.
   */
  public Optional<ChannelRecord> sharedWith(Setting<?> setting) {
    if (!get(SharingChoice.SETTING).settings().contains(setting.name())) {
      return Optional.empty();
    }
    return linked().filter(other -> offers(setting, other.id()) && of(other).offers(setting, id()));
  }

  /**
   * Keeps a setting the same in both channels from now on. If the two copies differ, it is not
   * shared, and the answer is false.
   */
  public <T> boolean share(Setting<T> setting, StoredSettings partner) {
    update(SharingChoice.SETTING, old -> old.with(setting, partner.id()));
    partner.update(SharingChoice.SETTING, old -> old.with(setting, id()));
    // Compared afterwards, since an edit until then went to one copy alone.
    reread();
    boolean same = get(setting).equals(partner.get(setting));
    if (!same) {
      update(SharingChoice.SETTING, old -> old.without(setting));
    }
    return same;
  }

  /** Each channel keeps its copy, with every edit so far. */
  public <T> void stopSharing(Setting<T> setting) {
    update(setting, UnaryOperator.identity());
    update(SharingChoice.SETTING, old -> old.without(setting));
  }

  /** The same for all settings, once the link has ended. */
  public void stopSharing() {
    update(SharingChoice.SETTING, old -> SharingChoice.SETTING.defaults());
  }

  ChannelId id() {
    return channel.id();
  }

  boolean offers(Setting<?> setting, ChannelId to) {
    return get(SharingChoice.SETTING).shares(setting, to) && channel.connected();
  }

  /** Changes this channel's copy as it was last read. Absent if someone else was quicker. */
  <T> Optional<T> tryUpdate(Setting<T> setting, UnaryOperator<T> change) {
    T before = get(setting);
    ChannelRecord read = channel;
    T after = change.apply(before);
    return after.equals(before) || replace(read, setting.name(), Json.OWN.write(after))
        ? Optional.of(after)
        : Optional.empty();
  }

  void reread() {
    channel = channels.find(channel.id()).orElseThrow(this::channelMissing);
  }

  private Optional<ChannelRecord> linked() {
    return Optional.ofNullable(channels.signIns(id()).partner())
        .filter(other -> id().equals(channels.signIns(other).partner()))
        .flatMap(channels::find);
  }

  private StoredSettings of(ChannelRecord other) {
    return new StoredSettings(other, channels, table, cache);
  }

  /** The new document is whole before one write points to it, so readers never see half. */
  private boolean replace(ChannelRecord read, String name, String json) {
    ChannelRecord.Document old = read.settings().get(name);
    ChannelRecord.Document fresh = documents.write(name, json);
    channel =
        channels
            .change(
                channel.id(),
                stored -> unchanged(name, read, stored) ? stored.with(name, fresh) : stored)
            .orElseThrow(this::channelMissing);
    boolean won = fresh.equals(channel.settings().get(name));
    ChannelRecord.Document unused = won ? old : fresh;
    if (unused != null) {
      documents.discard(unused);
    }
    return won;
  }

  /** What is shared decides where an edit goes, so a change of that is a conflict too. */
  private static boolean unchanged(String name, ChannelRecord read, ChannelRecord stored) {
    return Stream.of(name, SharingChoice.SETTING.name())
        .allMatch(each -> Objects.equals(stored.settings().get(each), read.settings().get(each)));
  }

  private IllegalStateException channelMissing() {
    return new IllegalStateException(channel.id() + " is not a channel of this stack");
  }

  private SettingsCache.Slot slot(Setting<?> setting, Object form) {
    return new SettingsCache.Slot(channel.id(), setting.name(), form);
  }
}
