package dev.kickstand.channel;

import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.json.Json;
import dev.kickstand.store.Table;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One channel's settings, as of one read of its record. For one thread. */
public final class StoredSettings implements Settings {
  private static final int MAX_TRIES = 30;
  private static final String DEFAULTS = "";

  private final Channels channels;
  private final SettingDocumentStore documents;
  private final SettingsCache cache;
  private ChannelRecord channel;

  public StoredSettings(
      ChannelRecord channel, Channels channels, Table table, SettingsCache cache) {
    this.channel = channel;
    this.channels = channels;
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

  @Override
  public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      reread();
      T before = get(setting);
      T after = change.apply(before);
      if (after.equals(before) || replace(setting.name(), Json.OWN.write(after))) {
        return after;
      }
    }
    throw new ConcurrentModificationException("too many edits of '" + setting.name() + "' at once");
  }

  /** Changes whenever the setting does, so that an editor can tell that its copy is stale. */
  public String revision(Setting<?> setting) {
    ChannelRecord.Document document = channel.settings().get(setting.name());
    return document == null ? DEFAULTS : document.revision();
  }

  /** The new document is whole before one write points to it, so readers never see half. */
  private boolean replace(String name, String json) {
    ChannelRecord.Document old = channel.settings().get(name);
    ChannelRecord.Document fresh = documents.write(name, json);
    channel =
        channels
            .change(
                channel.id(),
                stored ->
                    Objects.equals(stored.settings().get(name), old)
                        ? stored.with(name, fresh)
                        : stored)
            .orElseThrow(this::channelMissing);
    boolean won = fresh.equals(channel.settings().get(name));
    ChannelRecord.Document unused = won ? old : fresh;
    if (unused != null) {
      documents.discard(unused);
    }
    return won;
  }

  private void reread() {
    channel = channels.find(channel.id()).orElseThrow(this::channelMissing);
  }

  private IllegalStateException channelMissing() {
    return new IllegalStateException(channel.id() + " is not a channel of this stack");
  }

  private SettingsCache.Slot slot(Setting<?> setting, Object form) {
    return new SettingsCache.Slot(channel.id(), setting.name(), form);
  }
}
