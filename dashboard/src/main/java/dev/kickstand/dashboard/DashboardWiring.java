package dev.kickstand.dashboard;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.overlay.OverlaySettings;
import dev.kickstand.dashboard.account.AccountPage;
import dev.kickstand.dashboard.account.DisconnectAction;
import dev.kickstand.dashboard.activity.ActivityPages;
import dev.kickstand.dashboard.activity.ParkedPage;
import dev.kickstand.dashboard.anonymous.PublicCommands;
import dev.kickstand.dashboard.anonymous.PublicPanels;
import dev.kickstand.dashboard.anonymous.SignInPage;
import dev.kickstand.dashboard.declared.DeclaredSettingPages;
import dev.kickstand.dashboard.declared.PageRequests;
import dev.kickstand.dashboard.hooks.HookPages;
import dev.kickstand.dashboard.overlay.BrowserSource;
import dev.kickstand.dashboard.overlay.OverlayPages;
import dev.kickstand.dashboard.overlay.OverlaySocket;
import dev.kickstand.dashboard.overview.OverviewPage;
import dev.kickstand.dashboard.page.GrantStatus;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SignInLinks;
import dev.kickstand.handler.App;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.platform.Platforms;
import dev.kickstand.stack.Resource;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
import java.net.URI;
import java.time.Duration;

/** The graph of one request to the dashboard: every page, with what it reads and changes. */
public final class DashboardWiring {
  /** A platform that hangs must not take the whole page with it. */
  private static final Duration OPTIONAL_READ_TIMEOUT = Duration.ofSeconds(5);

  private final InvocationContext invocation;
  private final App app;
  private final Commands commands;
  private final Menu menu;
  private final StoreWiring stores;
  private final PlatformWiring platformWiring;
  private final Platforms platforms;
  private final Sessions sessions;
  private final SignInLinks signInLinks;

  public DashboardWiring(InvocationContext invocation, App app, Commands commands) {
    this.invocation = invocation;
    this.app = app;
    this.commands = commands;
    menu = new Menu(app);
    stores = new StoreWiring(invocation);
    platformWiring = new PlatformWiring(invocation);
    platforms = platformWiring.platforms();
    sessions =
        new Sessions(
            stores.channels(), invocation.stack().accessPolicy(), invocation.stack().clock());
    signInLinks = new SignInLinks(platforms);
  }

  public Dashboard dashboard() {
    GrantStatus.Reader grants =
        new GrantStatus.Reader(platformWiring.grantStore(), platforms, app, signInLinks);
    return new Dashboard(
        routes(),
        sessions,
        new PageContext.Factory(stores::settings, grants, menu, invocation.stack().clock()),
        new SignInPage(signInLinks),
        new PublicCommands(
            stores.channels(),
            invocation.stack().accessPolicy(),
            stores::settings,
            commands,
            new PublicPanels(app, pageRequests())),
        new BrowserSource(
            stores.overlays(),
            () ->
                URI.create(
                    invocation.stack().environment().require(Resource.OVERLAY_SOCKET_URL.name()))),
        overlaySocket(),
        invocation.log());
  }

  private Routes routes() {
    Routes routes = new Routes(menu);
    new OverviewPage(
            stores.statistics(),
            stores.history(),
            stores.parking(),
            stores.breakers(),
            stores.lastKnownStream(),
            platformWiring::speaker,
            platforms,
            this::shortTimeoutPlatforms,
            invocation.log())
        .addTo(routes);

    new ActivityPages(stores.history(), platforms).addTo(routes);
    new ParkedPage(stores.parking(), platforms, invocation.deadline()).addTo(routes);

    DeclaredSettingPages declaredPages = new DeclaredSettingPages(pageRequests());
    menu.otherSettings().forEach(declared -> declaredPages.addTo(routes, declared));

    app.declarationOf(OverlaySettings.SETTING)
        .ifPresent(
            declared ->
                new OverlayPages(
                        declared,
                        stores.overlays(),
                        stores.overlayQueue(),
                        stores.recentAlerts(),
                        overlaySocket(),
                        stores::memory,
                        platforms)
                    .addTo(routes));
    new HookPages(stores::hookEditor, stores.hookStore()).addTo(routes);

    new EditorWiring(
            invocation, app, commands, menu, stores, platformWiring, this::shortTimeoutPlatforms)
        .addTo(routes);
    AccountPage account =
        new AccountPage(
            sessions, signInLinks, stores.channels(), platformWiring::speaker, platforms);
    account.addTo(routes);
    new DisconnectAction(
            account,
            new ConnectionWiring(invocation, platformWiring, app).disconnector(),
            stores.parking(),
            sessions,
            invocation.deadline())
        .addTo(routes);
    return routes;
  }

  private PageRequests pageRequests() {
    return new PageRequests(
        stores::memory, stores::balances, stores.outbox(), invocation.stack().clock());
  }

  private OverlaySocket overlaySocket() {
    return new OverlaySocket(
        stores.overlays(), stores.recentAlerts(), stores::settings, stores::memory);
  }

  /** For reads that a page can do without. The time runs from this call. */
  private Platforms shortTimeoutPlatforms() {
    return new PlatformWiring(invocation.within(OPTIONAL_READ_TIMEOUT)).platforms();
  }
}
