package dev.kickstand.local.status;

import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.Settings;
import dev.kickstand.hook.HookList;
import dev.kickstand.hook.HookStore;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.AppRequirements;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads what the stack has stored about one channel. */
public record ChannelStatusReader(
    GrantStore grants,
    ChannelStatistics statistics,
    Parking parking,
    Breakers breakers,
    HookStore hooks,
    AccessPolicy accessPolicy,
    Function<ChannelRecord, SpeakerChoice> speakers,
    Function<ChannelRecord, Settings> settings) {
  /** A word list can be large, so it is read only for a channel that is shown in full. */
  ChannelStatus read(ChannelRecord channel, AppRequirements requirements, boolean inFull) {
    Optional<Grant> grant = grants.find(GrantId.of(channel.id()));
    return new ChannelStatus(
        channel,
        grant.orElse(null),
        grant
            .filter(Grant::works)
            .map(working -> requirements.shortfalls(working.scopes()))
            .orElse(List.of()),
        statistics.of(channel.id()),
        parking.in(channel.id()).toList(),
        breakers.paused(channel.id()),
        speakers.apply(channel).status(),
        accessPolicy.denies(channel),
        inFull ? settings.apply(channel).get(WordList.SETTING).warnings() : List.of(),
        settings.apply(channel).get(HookList.SETTING).entries().stream()
            .map(each -> new HookStatus(each, hooks.counts(channel.id(), each.hook().id())))
            .toList());
  }
}
