package dev.kickstand.dashboard.page;

import dev.kickstand.ChannelId;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.log.Log;
import java.time.Clock;
import java.util.List;
import software.amazon.awssdk.core.exception.SdkException;

/** Notes in a channel's history who changed what on the dashboard. */
public record ChangeLog(History history, Clock clock, Log log) {
  /** Stands where an event's type does. The handler of such an entry is the section's slug. */
  public static final String TYPE = "dashboard";

  /** The action of a note whose details are {@code section} and {@code what}. */
  public static final String CHANGED = "dashboard-change";

  void add(ChannelId channel, User who, Section section, History.Note note) {
    History.Entry entry =
        new History.Entry(
            Ids.shortRandom(),
            clock.instant(),
            TYPE,
            Words.nameOf(who),
            "",
            section.slug(),
            List.of(),
            List.of(note),
            who);
    try {
      history.add(channel, entry);
    } catch (SdkException e) {
      // The change is made, and an error page would have the person make it again.
      log.with("channel", channel)
          .with("by", who.id())
          .error("a change is missing from the history", e);
    }
  }
}
