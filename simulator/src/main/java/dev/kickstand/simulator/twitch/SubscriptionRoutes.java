package dev.kickstand.simulator.twitch;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Creating, listing and deleting EventSub subscriptions. */
record SubscriptionRoutes(DeveloperApp app, EventSub eventSub, Quirks quirks) {
  private static final String PATH = "/eventsub/subscriptions";
  private static final int MAX_ALIKE = 3;
  private static final int MAX_SOCKET_COST = 10;

  void addTo(Host host) {
    host.route("POST", PATH, this::create);
    host.route("GET", PATH, this::list);
    host.route("DELETE", PATH, this::delete);
  }

  private WebResponse create(Exchange exchange) {
    Body body = exchange.body();
    EventKind kind =
        EventKind.ofType(body.text("type", 1, 200))
            .filter(each -> each.version().equals(body.text("version", 1, 10)))
            .orElseThrow(() -> new Rejection(400, "invalid subscription type and version"));
    Body given = new Body(body.json().path("condition"));
    Map<String, String> condition =
        kind.condition().stream().collect(toMap(name -> name, name -> given.text(name, 1, 64)));
    Body transport = new Body(body.json().path("transport"));
    boolean webhook = transport.text("method", 1, 20).equals("webhook");
    Rejection.unless(
        webhook == exchange.byApp(), 401, "webhooks need an app token, and sockets a user token");
    String target =
        webhook ? transport.text("callback", 1, 2000) : transport.text("session_id", 1, 200);
    Rejection.unless(
        webhook ? target.startsWith("https://") || app.hosts(target) : eventSub.hasSocket(target),
        webhook
            ? "callback must provide valid https callback with standard port in creation request"
            : "websocket transport session does not exist or has already disconnected");
    Subscription made =
        new Subscription(
            Wire.newId(),
            webhook ? Subscription.PENDING : Subscription.ENABLED,
            kind.type(),
            kind.version(),
            condition,
            target,
            webhook ? transport.text("secret", 10, 100) : null,
            exchange.token().userId(),
            admit(exchange, kind, condition),
            exchange.now());
    checkLimits(exchange, made);
    exchange.state().subscriptions.put(made.id(), made);
    if (webhook) {
      eventSub.challengeLater(made);
    }
    return Wire.json(202, totals(exchange).set("data", Json.WIRE.toTree(List.of(made.json()))));
  }

  /** Checks the consent that the type needs, and returns its cost. */
  private static int admit(Exchange exchange, EventKind kind, Map<String, String> condition) {
    List<String> ids = kind.condition().stream().map(condition::get).toList();
    if (kind == EventKind.DISCONNECT) {
      Rejection.unless(
          exchange.byApp() && ids.contains(DeveloperApp.CLIENT_ID),
          "the client id must be the app token's own");
      return 1;
    }
    Account channel = exchange.state().account(ids.get(0));
    Account user = exchange.state().account(ids.get(ids.size() - 1));
    boolean allowed =
        exchange.byApp()
            ? kind.allowedBy(requireNonNullElse(user.consent, Set.of()))
            : !kind.needsScope()
                || (exchange.token().userId().equals(user.id)
                    && kind.allowedBy(exchange.token().scopes()));
    if (condition.containsKey("moderator_user_id")) {
      allowed &= channel.moderatedBy(user.id);
    } else if (condition.containsKey("user_id") && exchange.byApp()) {
      allowed &=
          user.granted("user:bot")
              && (channel.granted("channel:bot") || channel.moderatedBy(user.id));
    }
    Rejection.unless(allowed, 403, "subscription missing proper authorization");
    return kind.needsScope() || channel.consent != null ? 0 : 1;
  }

  private void checkLimits(Exchange exchange, Subscription made) {
    List<Subscription> alike =
        visible(exchange)
            .filter(
                each ->
                    each.alive()
                        && each.type().equals(made.type())
                        && each.condition().equals(made.condition()))
            .toList();
    for (Subscription other : alike) {
      Rejection.unless(
          !other.target().equals(made.target()) && !quirks.conflictsAcrossCallbacks,
          409,
          "subscription already exists; id=" + other.id());
    }
    Rejection.unless(
        alike.size() < MAX_ALIKE && !made.type().equals(quirks.typeAtItsLimit),
        429,
        "maximum subscriptions with type and condition exceeded");
    ObjectNode totals = totals(exchange);
    Rejection.unless(
        totals.path("total_cost").asInt() + made.cost() <= totals.path("max_total_cost").asInt(),
        429,
        "total cost exceeded");
  }

  private WebResponse list(Exchange exchange) {
    List<String> filters =
        exchange.request().query().names().stream().filter(name -> !name.equals("after")).toList();
    Rejection.unless(filters.size() <= 1, "only one filter is allowed");
    String value = filters.isEmpty() ? "" : exchange.required(filters.get(0));
    Predicate<Subscription> matches =
        switch (filters.isEmpty() ? "" : filters.get(0)) {
          case "" -> each -> true;
          case "status" -> each -> each.status().equals(value);
          case "type" -> each -> each.type().equals(value);
          case "user_id" -> each -> each.names(value);
          case "subscription_id" -> each -> each.id().equals(value);
          default -> throw new Rejection(400, "unknown filter");
        };
    return Wire.json(
        200,
        totals(exchange)
            .setAll(
                exchange.slice(
                    visible(exchange).filter(matches).map(Subscription::json).toList(),
                    quirks.subscriptionsPerPage)));
  }

  private WebResponse delete(Exchange exchange) {
    String id = exchange.required("id");
    Rejection.unless(
        visible(exchange).anyMatch(each -> each.id().equals(id)), 404, "subscription not found");
    exchange.state().subscriptions.remove(id);
    return Wire.noContent();
  }

  private ObjectNode totals(Exchange exchange) {
    return JsonObject.of("total", visible(exchange).count())
        .and(
            "total_cost",
            visible(exchange).filter(Subscription::alive).mapToInt(Subscription::cost).sum())
        .and("max_total_cost", exchange.byApp() ? quirks.maxTotalCost : MAX_SOCKET_COST);
  }

  private static Stream<Subscription> visible(Exchange exchange) {
    return exchange.state().subscriptions.values().stream()
        .filter(each -> each.owner().equals(exchange.token().userId()));
  }
}
