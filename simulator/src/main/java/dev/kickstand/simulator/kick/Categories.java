package dev.kickstand.simulator.kick;

import dev.kickstand.simulator.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The categories that exist: a few real names, and enough made-up ones to need paging. */
final class Categories {
  static final long DEFAULT = 15;

  static final List<Entry> ALL =
      Stream.concat(
              Stream.of(
                  new Entry(DEFAULT, "Just Chatting", "", List.of("IRL")),
                  new Entry(10, "Minecraft", "", List.of("Adventure")),
                  new Entry(11, "Minecraft Dungeons", "", List.of("Adventure")),
                  new Entry(12, "Fortnite", "", List.of("Shooter")),
                  new Entry(13, "Rust", "", List.of("Shooter", "Adventure")),
                  new Entry(14, "Grand Theft Auto V", "", List.of("Shooter")),
                  new Entry(16, "Chess", "", List.of("Strategy"))),
              IntStream.rangeClosed(1, 250)
                  .mapToObj(n -> new Entry(1000L + n, "Puzzle " + n, "", List.of("Puzzle"))))
          .toList();

  record Entry(long id, String name, String thumbnail, List<String> tags) {
    boolean nameContains(String word) {
      return name.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
    }
  }

  private Categories() {}

  static Optional<Entry> find(long id) {
    return ALL.stream().filter(each -> each.id() == id).findFirst();
  }

  /** A category as it appears inside a channel, a stream or an event. */
  static Object summary(long id) {
    return JsonObject.of("id", id)
        .and("name", find(id).map(Entry::name).orElse(""))
        .and("thumbnail", "");
  }
}
