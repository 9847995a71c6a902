package dev.kickstand.local.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.WordImport;
import dev.kickstand.event.User;
import dev.kickstand.handler.Settings;
import dev.kickstand.wiring.StoreWiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Ordinary chat that breaks no rule, and a channel whose filters look at all of it. */
final class ChatGenerator {
  private static final int BANNED_WORDS = 10_000;
  private static final List<String> WORDS =
      List.of(
          "that was a close one hello chat what game is this nice shot no way he missed again gg wp lol see you tomorrow très bien おはよう привет 😂 [emote:37226:KEKW]"
              .split(" "));

  private final Random random = new Random(1);

  String line() {
    List<String> words = new ArrayList<>(WORDS);
    Collections.shuffle(words, random);
    return String.join(" ", words.subList(0, 2 + random.nextInt(10)));
  }

  void turnFiltersOn(BenchStack stack, User owner, Bench.Size size) {
    StoreWiring stores = new StoreWiring(stack.invocation());
    Settings settings =
        stores.settings(
            stores.channels().find(new ChannelId(Platform.KICK, owner.id())).orElseThrow());
    String words =
        Stream.generate(
                () ->
                    random
                        .ints(7 + random.nextInt(5), 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(joining()))
            .limit(size.of(BANNED_WORDS))
            .collect(joining("\n"));
    WordImport.of(new TextFile(words, UTF_8, false)).addTo(settings);
    for (Rule rule : Rule.values()) {
      settings.update(
          Filters.SETTING, filters -> filters.with(rule, each -> each.withEnabled(true)));
    }
  }
}
