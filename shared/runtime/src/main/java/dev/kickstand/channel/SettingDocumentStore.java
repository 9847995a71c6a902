package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.store.GzipText;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.util.Optional;
import java.util.stream.IntStream;
import software.amazon.awssdk.core.exception.SdkException;

/** Setting documents of any size, as immutable parts that the channel record points to. */
record SettingDocumentStore(Table table, ChannelId channel) {
  private static final int MAX_CHARS = 16 * 1024 * 1024;

  /** An item holds 400 KB. */
  private static final int PART_CHARS = 350_000;

  private record Part(String packed) implements Stored {}

  ChannelRecord.Document write(String setting, String json) {
    if (json.length() > MAX_CHARS) {
      throw new IllegalArgumentException("the setting '" + setting + "' would be over 16 MiB");
    }
    String packed = GzipText.pack(json);
    int parts = (packed.length() + PART_CHARS - 1) / PART_CHARS;
    ChannelRecord.Document document = new ChannelRecord.Document(Ids.shortRandom(), parts);
    for (int part = 0; part < parts; part++) {
      int end = Math.min(packed.length(), (part + 1) * PART_CHARS);
      table.put(key(document, part), new Part(packed.substring(part * PART_CHARS, end)));
    }
    return document;
  }

  /** Absent if a newer version has replaced this one meanwhile. */
  Optional<String> read(ChannelRecord.Document document) {
    StringBuilder packed = new StringBuilder();
    for (int part = 0; part < document.parts(); part++) {
      Optional<Part> found = table.find(key(document, part), Part.class);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      packed.append(found.get().packed());
    }
    return Optional.of(GzipText.unpack(packed.toString()));
  }

  void discard(ChannelRecord.Document document) {
    try {
      IntStream.range(0, document.parts()).forEach(part -> table.delete(key(document, part)));
    } catch (SdkException e) {
      // Nothing points to these parts. Left behind, they cost only their storage.
    }
  }

  private Key key(ChannelRecord.Document document, int part) {
    return Key.of(channel, "document#" + document.revision() + "#" + part);
  }
}
