package dev.kickstand.bot.template;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.stock.StreamLookup;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What one message asks the platform. The channel waits meanwhile, so each is asked once. */
final class Lookups {
  private static final int MAX_QUESTIONS = 6;

  private final Channel channel;
  private final Map<String, Optional<?>> answers = new HashMap<>();
  private boolean failed;

  Lookups(Channel channel) {
    this.channel = channel;
  }

  Optional<Controls.StreamInfo> stream() {
    return once("stream", Controls.StreamInfo.class, () -> StreamLookup.once(channel));
  }

  Optional<Controls.Profile> profile(String name) {
    return ask(
        "profile " + Words.fold(name),
        Controls.Profile.class,
        () -> channel.controls().profile(name));
  }

  Optional<Long> count(Controls.Audience which, User streamer) {
    return ask(
        which + " " + streamer.id(), Long.class, () -> channel.controls().count(which, streamer));
  }

  /** Absent once the platform has not answered, or the message has asked enough. */
  <T> Optional<T> ask(String question, Class<T> type, Supplier<Optional<T>> call) {
    return once(
        question,
        type,
        () -> {
          try {
            return failed || answers.size() >= MAX_QUESTIONS ? Optional.empty() : call.get();
          } catch (ApiException e) {
            failed = e instanceof ApiException.TryLater;
            channel.note("stream-unknown", Map.of("reason", e.reason()));
            return Optional.empty();
          }
        });
  }

  private <T> Optional<T> once(String question, Class<T> type, Supplier<Optional<T>> call) {
    Optional<?> answer = answers.containsKey(question) ? answers.get(question) : call.get();
    answers.put(question, answer);
    return answer.map(type::cast);
  }
}
