package dev.kickstand.dashboard.anonymous;

import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.declared.PageRequests;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Panel;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.handler.Settings;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.web.WebRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pages that features show to viewers, beside the list of commands. */
public record PublicPanels(App app, PageRequests requests) {
  /** A link to one of a channel's public pages. */
  public record Tab(String title, String query, boolean current) {}

  /** What the template shows. */
  public record View(
      String name,
      Platform platform,
      String title,
      List<Tab> tabs,
      List<Panel> panels,
      String search) {}

  /** None if the commands are the only page. */
  List<Tab> tabs(Settings settings, String current) {
    List<Tab> tabs = new ArrayList<>(List.of(new Tab("Commands", "?", current.isEmpty())));
    open(settings)
        .forEach(
            page ->
                tabs.add(
                    new Tab(
                        page.title(),
                        TextFormat.withQuery("", Params.of("show", page.name())),
                        page.name().equals(current))));
    return tabs.size() > 1 ? tabs : List.of();
  }

  WebResponse page(WebRequest request, ChannelRecord channel, Settings settings, String name) {
    SettingDeclaration.PublicPage<?> page =
        open(settings).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(PageException::notFound);
    PageRequest view = requests.view(channel.id(), settings, request.queryText("q"));
    return Html.page(
        200,
        "publicPanels.jte",
        Map.of(
            "page",
            new View(
                TextFormat.name(channel),
                channel.id().platform(),
                page.title(),
                tabs(settings, name),
                page.panels().apply(view),
                view.search())),
        "");
  }

  private List<SettingDeclaration.PublicPage<?>> open(Settings settings) {
    List<SettingDeclaration.PublicPage<?>> pages = new ArrayList<>();
    app.settings().values().forEach(declared -> ifOpen(declared, settings).ifPresent(pages::add));
    return pages;
  }

  private static <T> Optional<SettingDeclaration.PublicPage<T>> ifOpen(
      SettingDeclaration<T> declared, Settings settings) {
    return declared
        .publicPage()
        .filter(page -> page.isOpen().test(settings.get(declared.setting())));
  }
}
