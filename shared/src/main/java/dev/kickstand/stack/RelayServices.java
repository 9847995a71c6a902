package dev.kickstand.stack;

import dev.kickstand.relay.Checkup;
import dev.kickstand.relay.Ends;
import dev.kickstand.relay.RelayCounts;
import dev.kickstand.relay.RelayStore;
import dev.kickstand.relay.Relays;
import dev.kickstand.youtube.Watches;
import dev.kickstand.youtube.YouTubeSettings;

/** Builds the relay's part of one invocation's services. */
final class RelayServices {
  private final Services services;
  private final Stack stack;

  RelayServices(Services services) {
    this.services = services;
    this.stack = services.stack();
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
    return new Checkup(services.channels(), services.grants(), watches()::health);
  }

  private Watches watches() {
    return new Watches(
        stack.table(Resource.DEDUPE_TABLE), new YouTubeSettings(stack.config()), stack.clock());
  }
}
