package dev.kickstand.dashboard.overlay;

import dev.kickstand.ChannelId;
import dev.kickstand.bot.overlay.AlertType;
import dev.kickstand.bot.overlay.GoalProgress;
import dev.kickstand.bot.overlay.Occurrence;
import dev.kickstand.bot.overlay.OverlaySettings;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.declared.WholeSettingEditor;
import dev.kickstand.dashboard.editor.ItemPage;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListPage;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.event.Raided;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.http.WebResponse;
import dev.kickstand.overlay.OverlayMessage;
import dev.kickstand.overlay.OverlayQueue;
import dev.kickstand.overlay.OverlayState;
import dev.kickstand.overlay.Overlays;
import dev.kickstand.overlay.RecentAlerts;
import dev.kickstand.platform.Platforms;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The overlay's addresses and settings, with its tests and replays. */
public record OverlayPages(
    SettingDeclaration<OverlaySettings> declared,
    Overlays overlays,
    OverlayQueue queue,
    RecentAlerts recent,
    OverlaySocket socket,
    Function<ChannelId, Memory> memory,
    Platforms platforms) {
  private static final String PATH = "overlay";
  private static final int REPLAYS = 15;

  /**
   * What the template shows.
   *
   * @param sources none until the address is made
   */
  public record View(
      List<Source> sources,
      List<ListPage.Entry> alerts,
      List<Replay> replays,
      OverlaySettings settings,
      long progress) {}

  /** A page for OBS, and how many of it are open. */
  public record Source(String title, String size, String address, long open) {}

  /** An alert that has gone out. */
  public record Replay(String id, String text, Instant at) {}

  public void addTo(Routes routes) {
    routes.get(PATH, this::show);
    routes.post(PATH, this::act);
    addForm(routes, "edit", new AlertEditor(declared));
    addForm(
        routes,
        "chat",
        WholeSettingEditor.options(
            declared,
            all -> new ItemSummary("Chat", ""),
            FormDefinition.of(
                Field.number("chat.seconds", "A message stays for", "seconds")
                    .hint("With 0 it stays until newer ones push it out."),
                Field.of(FieldType.SWITCH, "chat.showsCommands", "Show commands too"))));
    addForm(
        routes,
        "goal",
        WholeSettingEditor.options(
            declared,
            all -> new ItemSummary("Goal", ""),
            FormDefinition.of(
                Field.of(FieldType.TEXT, "goal.title", "Title"),
                Field.choice(
                    "goal.counts",
                    "It counts",
                    OverlaySettings.GOALS,
                    counts -> counts.equals("tips") ? "KICKs or Bits" : TextFormat.capital(counts)),
                Field.number("goal.target", "Target", ""),
                Field.number("goal.start", "Starts from", "")
                    .hint("A change to this, or to what it counts, starts the goal again."),
                Field.of(FieldType.SWITCH, "goal.enabled", "Turned on"))));
    routes.afterPost(PATH + "/goal", this::sendGoal);
  }

  private static void addForm(
      Routes routes, String name, SettingEditor<OverlaySettings, ?> editor) {
    ItemPage.addTo(
        routes,
        new ItemPage.Place(Section.OVERLAY, PATH + "/" + name, "", List.of()),
        context -> editor);
  }

  private WebResponse show(PageContext context) {
    OverlaySettings settings = context.settings().get(OverlaySettings.SETTING);
    boolean hasRaids = !platforms.catalog(context.platform()).topics(Raided.class).isEmpty();
    List<ListPage.Entry> alerts =
        Stream.of(AlertType.values())
            .filter(type -> hasRaids || type != AlertType.RAID)
            .map(
                type ->
                    new ListPage.Entry(
                        type.key(),
                        new AlertEditor(declared).summary(type.key(), settings.of(type)),
                        !settings.of(type).disabled()))
            .toList();
    List<Replay> replays =
        recent.latest(REPLAYS, context.id()).stream()
            .map(
                each ->
                    new Replay(
                        each.alert().path("id").asText(),
                        String.join("", each.alert().path("parts").findValuesAsText("text")),
                        each.at()))
            .toList();
    return context.show(
        200,
        "overlay.jte",
        new View(
            sources(context),
            alerts,
            replays,
            settings,
            GoalProgress.in(memory.apply(context.id()), settings.goal()).total()));
  }

  private List<Source> sources(PageContext context) {
    Function<Overlay.View, Long> open =
        view ->
            context
                .settings()
                .get(OverlayState.SETTING)
                .open(context.now())
                .filter(each -> each.view() == view)
                .count();
    return overlays
        .path(context.id(), context.settings())
        .map(path -> platforms.identity().publicUrl().resolve(path).toString())
        .map(
            address ->
                List.of(
                    new Source(
                        "Alerts",
                        "800 × 600, or your whole canvas",
                        address,
                        open.apply(Overlay.View.ALERTS)),
                    new Source(
                        "Chat", "400 × 600", address + "/chat", open.apply(Overlay.View.CHAT)),
                    new Source(
                        "Goal", "800 × 120", address + "/goal", open.apply(Overlay.View.GOAL))))
        .orElse(List.of());
  }

  private WebResponse act(PageContext context) {
    String id = context.posted().text("_id");
    String notice =
        switch (context.posted().text("_do")) {
          case "make" -> {
            overlays.makeAddress(context.settings());
            yield "Copy an address into a browser source in OBS.";
          }
          case "reset" -> {
            overlays.reset(context.channel(), context.settings());
            yield "The old addresses no longer work. Copy the new ones into OBS.";
          }
          case "test" ->
              sendAlert(
                  context,
                  Occurrence.example(
                          AlertType.named(id).orElseThrow(PageException::notFound),
                          context.platform())
                      .toMessage(context.settings()));
          case "replay" ->
              recent.latest(10 * REPLAYS, context.id()).stream()
                  .filter(each -> each.alert().path("id").asText().equals(id))
                  .findFirst()
                  .map(each -> sendAlert(context, each.alert()))
                  .orElse("That alert is no longer kept.");
          case "restart" -> {
            GoalProgress.restart(
                memory.apply(context.id()), context.settings().get(OverlaySettings.SETTING).goal());
            sendGoal(context);
            yield "The goal has started again.";
          }
          default -> throw PageException.notFound();
        };
    return switch (context.posted().text("_do")) {
      case "make" -> context.done(PATH, notice, "Made the addresses.");
      case "reset" -> context.done(PATH, notice, "Reset the addresses.");
      case "restart" -> context.done(PATH, notice);
      default -> context.tell(PATH, notice);
    };
  }

  /** To the open pages alone, so that a test does not wait for the next stream. */
  private String sendAlert(PageContext context, Object alert) {
    List<OverlayState.Listener> open =
        context
            .settings()
            .get(OverlayState.SETTING)
            .open(context.now())
            .filter(each -> each.view() == Overlay.View.ALERTS)
            .toList();
    List<OverlayMessage> message =
        List.of(OverlayMessage.of(Overlay.View.ALERTS, Ids.shortRandom(), alert));
    open.forEach(page -> overlays.answer(context.id(), page.connection(), message));
    return open.isEmpty()
        ? "Nothing was sent, since the alerts are not open in OBS or in a browser."
        : "Sent to your overlay.";
  }

  private void sendGoal(PageContext context) {
    queue.broadcast(context.id(), List.of(socket.goal(context.id(), context.settings())));
  }
}
