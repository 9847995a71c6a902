package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.handler.Settings;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ChatApi;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/**
 * Chooses the name that one channel's lines are posted under: the streamer's if they want that, or
 * while the bot's own fails, and otherwise the bot's. For one thread.
 */
public final class SpeakerChoice {
  private static final Duration SLOW_MODE_SHOWN = Duration.ofDays(1);

  private final ChannelId channel;
  private final ChatApi bot;
  private final Settings settings;
  private final Clock clock;
  private final Log log;
  private ChatApi current;

  /** What people are told, and the platform's words for it. */
  public record Status(State state, String reason) {}

  /** Why the bot does not post as usual. */
  public enum State {
    POSTING_AS_STREAMER,
    /** Its name fails, and the streamer has forbidden the use of theirs. */
    SILENT,
    BANNED,
    SLOW_MODE
  }

  public SpeakerChoice(ChannelId channel, ChatApi bot, Settings settings, Clock clock, Log log) {
    this.channel = channel;
    this.bot = bot;
    this.settings = settings;
    this.clock = clock;
    this.log = log;
    this.current = choose();
  }

  public ChatApi chat() {
    return current;
  }

  /** Absent while all is well. */
  public Optional<Status> status() {
    SpeakerTrouble trouble = trouble();
    Optional<State> state =
        switch (trouble.cause()) {
          case SPEAKER ->
              Optional.of(preference().botOnly() ? State.SILENT : State.POSTING_AS_STREAMER)
                  .filter(any -> trouble.shouldFallBack());
          case BANNED -> Optional.of(State.BANNED);
          case SLOW_MODE ->
              Optional.of(State.SLOW_MODE)
                  .filter(any -> clock.instant().isBefore(trouble.at().plus(SLOW_MODE_SHOWN)));
          case DUPLICATE, OTHER -> Optional.empty();
        };
    return state.map(it -> new Status(it, trouble.reason()));
  }

  /** Returns whether another name now takes over. */
  boolean failed(ChatApi.Cause cause, ApiException failure) {
    if (!isBot() || cause == ChatApi.Cause.OTHER || cause == ChatApi.Cause.DUPLICATE) {
      return false;
    }
    store(trouble().after(bot.authorId(channel).orElse(""), cause, failure, clock.instant()));
    current = choose();
    if (!isBot()) {
      log.warn("the bot's own name cannot post, so the streamer's takes over", failure);
    }
    return !isBot();
  }

  /** Slow mode stays on record, since a line that waited gets through in the end. */
  void posted() {
    if (isBot() && trouble().cause() != ChatApi.Cause.SLOW_MODE) {
      store(SpeakerTrouble.NONE);
    }
  }

  private ChatApi choose() {
    boolean fallBack = !preference().botOnly() && clock.instant().isBefore(trouble().retryAt());
    return preference().streamer() || fallBack ? bot.asStreamer() : bot;
  }

  private boolean isBot() {
    return !current.authorId(channel).equals(Optional.of(channel.userId()));
  }

  /** That of an earlier bot account does not count. */
  private SpeakerTrouble trouble() {
    SpeakerTrouble stored = settings.get(SpeakerTrouble.SETTING);
    return !stored.equals(SpeakerTrouble.NONE)
            && !preference().streamer()
            && stored.author().equals(bot.authorId(channel).orElse(""))
        ? stored
        : SpeakerTrouble.NONE;
  }

  private void store(SpeakerTrouble trouble) {
    if (!trouble.equals(trouble())) {
      settings.update(SpeakerTrouble.SETTING, old -> trouble);
    }
  }

  private SpeakerPreference preference() {
    return settings.get(SpeakerPreference.SETTING);
  }
}
