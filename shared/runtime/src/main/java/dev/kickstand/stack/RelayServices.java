package dev.kickstand.stack;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Settings;
import dev.kickstand.outbox.ChatPoster;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.relay.BacklogPoster;
import dev.kickstand.relay.IrcRefusals;
import dev.kickstand.relay.RelayCounts;
import dev.kickstand.relay.RelayEndResolver;
import dev.kickstand.relay.RelayHealthCheck;
import dev.kickstand.relay.RelayIntake;
import dev.kickstand.relay.RelayRoute;
import dev.kickstand.relay.RelayRoutes;
import dev.kickstand.relay.RelaySender;
import dev.kickstand.relay.RelayStore;
import dev.kickstand.relay.Relays;
import dev.kickstand.youtube.ChatReader;
import dev.kickstand.youtube.SourceStateStore;
import dev.kickstand.youtube.YouTubePoller;
import dev.kickstand.youtube.YouTubeSettings;
import dev.kickstand.youtube.client.YouTubeApi;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Builds the relay's part of one invocation's services. */
public final class RelayServices {
  private final Services services;
  private final Stack stack;

  RelayServices(Services services) {
    this.services = services;
    this.stack = services.stack();
  }

  public RelayRoutes routes() {
    return new RelayRoutes(store(), services.channels(), healthCheck(), services::settings);
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<RelayIntake> intake(App app) {
    return app.relayRules()
        .map(
            rules ->
                new RelayIntake(
                    rules, stack.queue(Resource.OUTBOX_QUEUE), counts(), stack.clock()));
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<YouTubePoller> youTube(App app) {
    SourceStateStore states = states();
    YouTubeApi api = new YouTubeApi(stack.transport(services.deadline()), states);
    return intake(app)
        .map(intake -> new ChatReader(api, states, intake, stack.clock(), services.log()))
        .map(
            reader ->
                new YouTubePoller(
                    routes(),
                    reader,
                    states,
                    services.platforms(),
                    services.jobLease(),
                    stack.clock(),
                    services.deadline(),
                    services.log()));
  }

  public IrcRefusals ircRefusals() {
    return new IrcRefusals(stack.table(Resource.CHANNELS_TABLE), stack.clock());
  }

  /** Takes one batch's lines from a channel. Its routes are read at the first, and only once. */
  Consumer<ChatMessage> outOf(ChannelRecord source, Settings settings, App app) {
    Lazy<List<RelayRoute>> routes = new Lazy<>(() -> routes().outOf(source, settings));
    Optional<RelayIntake> intake = intake(app);
    return line -> intake.ifPresent(open -> routes.get().forEach(route -> open.offer(line, route)));
  }

  RelaySender sender(Function<ChannelId, Optional<SpeakerChoice>> speakerIn, ChatPoster impatient) {
    return new RelaySender(
        speakerIn,
        stack.table(Resource.DEDUPE_TABLE),
        new BacklogPoster(
            impatient, services.pacer(), stack.clock(), services.deadline(), services.log()),
        counts(),
        services.drops(),
        stack.clock());
  }

  Relays relays() {
    RelayEndResolver ends = new RelayEndResolver(services.platforms(), services.channels());
    return new Relays(store(), counts(), ends, healthCheck(), services.channels());
  }

  private RelayStore store() {
    return new RelayStore(
        stack.table(Resource.CHANNELS_TABLE), services.channels(), services::settings);
  }

  private RelayCounts counts() {
    return new RelayCounts(stack.table(Resource.CHANNELS_TABLE));
  }

  private RelayHealthCheck healthCheck() {
    return new RelayHealthCheck(
        services.channels(),
        services.grants(),
        services.accessPolicy(),
        ircRefusals(),
        states()::health);
  }

  private SourceStateStore states() {
    return new SourceStateStore(
        stack.table(Resource.DEDUPE_TABLE), new YouTubeSettings(stack.config()), stack.clock());
  }
}
