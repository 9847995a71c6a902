package dev.kickstand.dashboard;

import dev.kickstand.dashboard.account.AccountPage;
import dev.kickstand.dashboard.activity.ActivityPages;
import dev.kickstand.dashboard.activity.ParkedPage;
import dev.kickstand.dashboard.dryrun.DryRunPage;
import dev.kickstand.dashboard.lists.RegularsPage;
import dev.kickstand.dashboard.lists.WordsPage;
import dev.kickstand.dashboard.overview.OverviewPage;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.relay.RelayPages;
import dev.kickstand.dashboard.settings.Editors;
import dev.kickstand.dashboard.stream.StreamPage;
import dev.kickstand.dashboard.transfer.TransferPage;

/** Every page and action of a channel. */
final class ChannelRoutes {
  private ChannelRoutes() {}

  static Routes routes() {
    Routes routes = new Routes();
    OverviewPage.addTo(routes);
    StreamPage.addTo(routes);
    ActivityPages.addTo(routes);
    ParkedPage.addTo(routes);
    Editors.addTo(routes);
    RelayPages.addTo(routes);
    WordsPage.addTo(routes);
    RegularsPage.addTo(routes);
    DryRunPage.addTo(routes);
    TransferPage.addTo(routes);
    AccountPage.addTo(routes);
    return routes;
  }
}
