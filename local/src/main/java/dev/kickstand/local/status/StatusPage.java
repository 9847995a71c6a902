package dev.kickstand.local.status;

import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.platform.AccountRole;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Lays out what was read of a stack. */
public record StatusPage(Instant now) {
  /** Beyond this many, each channel gets one line. */
  static final int MOST_IN_FULL = 10;

  private static final int MOST_REASONS = 10;

  public List<Section> platform(PlatformStatus status) {
    List<Section> sections = new ArrayList<>(List.of(overview(status)));
    if (status.channels().size() > MOST_IN_FULL) {
      sections.add(list(status));
    } else {
      sections.addAll(channels(status));
    }
    return sections;
  }

  public List<Section> channels(PlatformStatus status) {
    URI connectUrl = status.connectUrl(AccountRole.STREAMER);
    return status.channels().stream()
        .map(channel -> new ChannelSection(channel, connectUrl, now).build())
        .toList();
  }

  public Section queues(QueueStatus queues) {
    Section section =
        new Section("Queues")
            .row(
                "waiting",
                TextFormat.count(queues.events(), "event")
                    + ", "
                    + TextFormat.count(queues.lines(), "chat line")
                    + ", "
                    + TextFormat.count(queues.effects(), "moderation job"))
            .row(
                "parked",
                queues.parked() == 0
                    ? "none"
                    : TextFormat.count(queues.parked(), "event")
                        + "; ./kickstand replay tries again");
    queues.parkedReasons().stream()
        .limit(MOST_REASONS)
        .forEach(reason -> section.row("parked", reason));
    section.row(
        "spilled",
        queues.spilled() == 0
            ? "none"
            : TextFormat.count(queues.spilled(), "event")
                + ", which the ticker queues once SQS works");
    queues.whySpilled().ifPresent(why -> section.row("spilled", why));
    if (queues.held() > 0) {
      section.row(
          "held",
          TextFormat.count(queues.held(), "event")
              + ", which the ticker verifies once the signing key can be fetched");
    }
    queues
        .ignored()
        .forEach(
            (reason, count) ->
                section.row("ignored", TextFormat.count(count, "event") + " " + reason.phrase()));
    if (queues.unsent() > 0) {
      section.row(
          "unsent",
          TextFormat.count(queues.unsent(), "chat line") + " on which the sender kept failing");
    }
    return section;
  }

  private Section overview(PlatformStatus status) {
    int troubled = status.where(channel -> !channel.troubles(now).isEmpty()).size();
    Section section =
        new Section(
                status.platform().title()
                    + (status.on() ? "" : " is off: its credentials are not set"))
            .row(
                "channels",
                status.where(each -> each.channel().connected()).size()
                    + " connected, "
                    + status.where(each -> each.channel().watched()).size()
                    + " watched"
                    + (troubled == 0 ? "" : ", " + troubled + " in need of attention"))
            .row("connect at", status.connectUrl(AccountRole.STREAMER));
    return section.row("bot account", botAccount(status));
  }

  private static String botAccount(PlatformStatus status) {
    if (status.bot().isEmpty()) {
      return "none: " + AccessPolicy.setting(status.platform(), AccountRole.BOT) + " is not set";
    }
    PlatformStatus.Bot bot = status.bot().get();
    String fix = "; signed in as it, open " + status.connectUrl(AccountRole.BOT);
    return bot.name() + " " + bot.trouble().map(trouble -> trouble + fix).orElse("is connected");
  }

  /** Those in trouble come last, where they stay on the screen. */
  private Section list(PlatformStatus status) {
    Section section =
        new Section(status.platform().title() + "'s channels; --channel shows one in full");
    status.channels().stream()
        .sorted(Comparator.comparing(channel -> !channel.troubles(now).isEmpty()))
        .forEach(channel -> section.row(channel.id().toString(), brief(channel)));
    return section;
  }

  private String brief(ChannelStatus channel) {
    List<String> troubles = channel.troubles(now);
    return String.format(
        Locale.ROOT,
        "%-25s %s; last delivery %s",
        channel.channel().owner().login(),
        troubles.isEmpty() ? "ok" : String.join(", ", troubles),
        channel.lastDelivery().map(time -> TextFormat.ago(time, now)).orElse("never"));
  }
}
