package dev.kickstand.dashboard;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.dashboard.dryrun.DryRunChannel;
import dev.kickstand.dashboard.dryrun.DryRunPage;
import dev.kickstand.dashboard.lists.RegularsPage;
import dev.kickstand.dashboard.lists.WordsPage;
import dev.kickstand.dashboard.page.AccountLookup;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.relay.RelayPages;
import dev.kickstand.dashboard.relay.SourceChoices;
import dev.kickstand.dashboard.rewards.RewardsPage;
import dev.kickstand.dashboard.settings.Editors;
import dev.kickstand.dashboard.sharing.SharingPage;
import dev.kickstand.dashboard.stream.StreamPage;
import dev.kickstand.dashboard.transfer.TransferPage;
import dev.kickstand.handler.App;
import dev.kickstand.platform.Platforms;
import dev.kickstand.relay.Relays;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.youtube.YouTubeSettings;
import java.util.function.Supplier;

/** The pages that edit the stock bot and the stream. */
record EditorWiring(
    InvocationContext invocation,
    App app,
    Commands commands,
    Menu menu,
    StoreWiring stores,
    PlatformWiring platformWiring,
    Supplier<Platforms> shortTimeoutPlatforms) {
  void addTo(Routes routes) {
    Platforms platforms = platformWiring.platforms();
    new StreamPage(platforms, shortTimeoutPlatforms, stores.lastKnownStream()).addTo(routes);
    new Editors(app, commands, platforms).addTo(routes);
    Relays relays = new RelayWiring(invocation, platformWiring).relays();
    new RelayPages(
            relays,
            new SourceChoices(
                relays,
                platforms,
                stores.channels(),
                invocation.stack().accessPolicy(),
                new YouTubeSettings(invocation.stack().config())))
        .addTo(routes);
    new RewardsPage(app, platforms).addTo(routes);
    new SharingPage(app, stores::settings).addTo(routes);
    WordsPage.addTo(routes);
    new RegularsPage(new AccountLookup(shortTimeoutPlatforms)).addTo(routes);
    new DryRunPage(
            commands,
            context ->
                new DryRunChannel(
                    context,
                    stores.memory(context.id()),
                    ledger -> stores.balances(context.id(), ledger),
                    stores.statistics(),
                    platforms,
                    shortTimeoutPlatforms))
        .addTo(routes);
    new TransferPage(app, menu, relays, stores::memory, stores::balances).addTo(routes);
  }
}
