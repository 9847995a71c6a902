package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Listing, making and deleting subscriptions. */
record SubscriptionRoutes(
    Subscriptions subscriptions, Webhooks webhooks, Quirks quirks, Clock clock) {
  private static final String PATH = "/public/v1/events/subscriptions";

  void addTo(Host api) {
    api.route("GET " + PATH, TokenRequirement.ANY_TOKEN, this::list);
    api.route("POST " + PATH, TokenRequirement.appOrUser("events:subscribe"), this::create);
    api.route(
        "DELETE " + PATH,
        TokenRequirement.appOrUser("events:subscribe"),
        SubscriptionRoutes::delete);
    api.route(
        "GET /public/v1/public-key",
        TokenRequirement.NOTHING,
        exchange -> Wire.ok(Map.of("public_key", webhooks.publicPem())));
  }

  private WebResponse list(Exchange exchange) {
    List<Long> filter = exchange.numbers("broadcaster_user_id", 1);
    List<?> listed =
        subscriptions.all().stream()
            .filter(
                each ->
                    visible(each, exchange) && (filter.isEmpty() || filter.contains(owner(each))))
            .map(
                each ->
                    JsonObject.of("id", each.id())
                        .and("app_id", DeveloperApp.CLIENT_ID)
                        .and("broadcaster_user_id", owner(each))
                        .and("event", each.type())
                        .and("version", 1)
                        .and("method", "webhook")
                        .and("created_at", each.createdAt())
                        .and("updated_at", each.createdAt()))
            .toList();
    return Wire.ok(listed.isEmpty() ? null : listed);
  }

  /** Subscribing again makes a second subscription, the worse of the two things Kick has done. */
  private WebResponse create(Exchange exchange) {
    Body body = exchange.body();
    Account account =
        exchange.byApp()
            ? exchange.state().account(body.positive("broadcaster_user_id"))
            : exchange.owner();
    Rejection.unless(
        !body.has("method") || body.text("method", 1, 20).equals("webhook"), "method is invalid");
    List<JsonNode> events = body.items("events", 1, 100);
    Rejection.unless(
        subscriptions.all().size() + events.size() <= quirks.subscriptionCap,
        "event subscription limit reached");
    return Wire.ok(
        events.stream().map(event -> subscribe(account.channel(), new Body(event))).toList());
  }

  private Object subscribe(ChannelId channel, Body event) {
    String type = event.text("name", 1, 128);
    long version = event.positive("version");
    if (version != 1 || !EventKind.isType(type) || quirks.failingTypes.contains(type)) {
      return JsonObject.of("name", type)
          .and("version", version)
          .and("error", "failed to subscribe to this event");
    }
    String id =
        quirks.forgetsSubscriptions
            ? Ulids.at(clock.instant())
            : subscriptions.add(channel, type).id();
    return JsonObject.of("name", type).and("version", version).and("subscription_id", id);
  }

  private static WebResponse delete(Exchange exchange) {
    List<String> ids = exchange.texts("id", 50);
    Rejection.unless(!ids.isEmpty(), "id is missing");
    exchange
        .state()
        .subscriptions
        .removeIf(each -> ids.contains(each.id()) && visible(each, exchange));
    return Wire.noContent();
  }

  private static boolean visible(Subscriptions.Subscription subscription, Exchange exchange) {
    return exchange.byApp() || owner(subscription) == exchange.owner().id;
  }

  private static long owner(Subscriptions.Subscription subscription) {
    return Long.parseLong(subscription.channel().userId());
  }
}
