package dev.kickstand.stack;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Settings;
import dev.kickstand.outbox.Poster;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.relay.Checkup;
import dev.kickstand.relay.Courier;
import dev.kickstand.relay.Ends;
import dev.kickstand.relay.Intake;
import dev.kickstand.relay.IrcRefusals;
import dev.kickstand.relay.RelayCounts;
import dev.kickstand.relay.RelaySender;
import dev.kickstand.relay.RelayStore;
import dev.kickstand.relay.Relays;
import dev.kickstand.relay.Route;
import dev.kickstand.relay.Routes;
import dev.kickstand.youtube.ChatReader;
import dev.kickstand.youtube.Watches;
import dev.kickstand.youtube.YouTubeApi;
import dev.kickstand.youtube.YouTubePoller;
import dev.kickstand.youtube.YouTubeSettings;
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

  public Routes routes() {
    return new Routes(store(), services.channels(), checkup(), services::settings);
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<Intake> intake(App app) {
    return app.relayRules()
        .map(
            rules ->
                new Intake(rules, stack.queue(Resource.OUTBOX_QUEUE), counts(), stack.clock()));
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<YouTubePoller> youTube(App app) {
    Watches watches = watches();
    YouTubeApi api = new YouTubeApi(stack.transport(services.deadline()), watches);
    return intake(app)
        .map(intake -> new ChatReader(api, watches, intake, stack.clock(), services.log()))
        .map(
            reader ->
                new YouTubePoller(
                    routes(),
                    reader,
                    watches,
                    services.platforms(),
                    services.turns(),
                    stack.clock(),
                    services.deadline(),
                    services.log()));
  }

  public IrcRefusals ircRefusals() {
    return new IrcRefusals(stack.table(Resource.CHANNELS_TABLE), stack.clock());
  }

  /** Takes one batch's lines from a channel. Its routes are read at the first, and only once. */
  Consumer<ChatMessage> outOf(ChannelRecord source, Settings settings, App app) {
    Lazy<List<Route>> routes = new Lazy<>(() -> routes().outOf(source, settings));
    Optional<Intake> intake = intake(app);
    return line -> intake.ifPresent(open -> routes.get().forEach(route -> open.offer(line, route)));
  }

  RelaySender sender(Function<ChannelId, Optional<SpeakerChoice>> speakerIn, Poster impatient) {
    return new RelaySender(
        speakerIn,
        stack.table(Resource.DEDUPE_TABLE),
        new Courier(
            impatient, services.pacer(), stack.clock(), services.deadline(), services.log()),
        counts(),
        services.drops(),
        stack.clock());
  }

  Relays relays() {
    Ends ends = new Ends(services.platforms(), services.channels());
    return new Relays(store(), counts(), ends, checkup(), services.channels());
  }

  private RelayStore store() {
    return new RelayStore(
        stack.table(Resource.CHANNELS_TABLE), services.channels(), services::settings);
  }

  private RelayCounts counts() {
    return new RelayCounts(stack.table(Resource.CHANNELS_TABLE));
  }

  private Checkup checkup() {
    return new Checkup(
        services.channels(),
        services.grants(),
        services.admission(),
        ircRefusals(),
        watches()::health);
  }

  private Watches watches() {
    return new Watches(
        stack.table(Resource.DEDUPE_TABLE), new YouTubeSettings(stack.config()), stack.clock());
  }
}
