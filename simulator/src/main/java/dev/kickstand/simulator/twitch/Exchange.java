package dev.kickstand.simulator.twitch;

import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.server.LoopbackServer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request, with the state locked for it. Reading bad input rejects the request. */
record Exchange(
    LoopbackServer.Request request, TwitchState state, Grants.@Nullable Token bearer, Instant now) {
  private static final Pattern CURSOR = Pattern.compile("(\\d{1,6})to(\\d{1,6})");

  Grants.Token token() {
    return Rejection.unlessFound(bearer, 401, "invalid access token");
  }

  boolean byApp() {
    return token().kind() == Grants.Kind.APP;
  }

  /** The owner of a user token that has one of these scopes. A missing scope is a 401. */
  Account user(String... anyScope) {
    Rejection.unless(!byApp(), 401, "Missing User OAUTH Token");
    Rejection.unless(
        anyScope.length == 0 || !Collections.disjoint(token().scopes(), List.of(anyScope)),
        401,
        "Missing scope: " + String.join(" or ", anyScope));
    return state.account(token().userId());
  }

  /** The same, where the request must name that very user. */
  Account self(String id, String... anyScope) {
    Account user = user(anyScope);
    Rejection.unless(user.id.equals(id), 401, "the id must match the user in the access token");
    return user;
  }

  Account ownChannel(String... anyScope) {
    return self(required("broadcaster_id"), anyScope);
  }

  Account channel() {
    return state.account(required("broadcaster_id"));
  }

  /** The channel, where the token's owner is the named moderator of it. */
  Account moderatedChannel(String scope) {
    Account moderator = self(required("moderator_id"), scope);
    Rejection.unless(
        channel().moderatedBy(moderator.id),
        403,
        "the user is not one of the broadcaster's moderators");
    return channel();
  }

  Optional<String> optional(String name) {
    return values(name, 1).stream().findFirst().filter(value -> !value.isEmpty());
  }

  String required(String name) {
    return optional(name)
        .orElseThrow(() -> new Rejection(400, "Missing required parameter \"" + name + "\""));
  }

  List<String> values(String name, int most) {
    List<String> values = request.query().all(name);
    Rejection.unless(values.size() <= most, "too many values of " + name);
    return values;
  }

  int count(String name, int usual, int most) {
    String count = optional(name).orElse(Integer.toString(usual));
    Rejection.unless(
        count.matches("[1-9]\\d{0,3}") && Integer.parseInt(count) <= most,
        name + " is out of range");
    return Integer.parseInt(count);
  }

  /** Those with the ids that the request names, or all if it names none. */
  List<ObjectNode> chosen(Map<String, ObjectNode> all, int most) {
    List<String> ids = values("id", most);
    List<ObjectNode> chosen =
        all.entrySet().stream()
            .filter(each -> ids.isEmpty() || ids.contains(each.getKey()))
            .map(Map.Entry::getValue)
            .collect(toCollection(ArrayList::new));
    Rejection.unless(ids.isEmpty() || !chosen.isEmpty(), 404, "none of the ids was found");
    return chosen;
  }

  /** A page of the chosen polls or predictions. */
  WebResponse newestFirst(Map<String, ObjectNode> all, int most) {
    List<ObjectNode> chosen = chosen(all, most);
    Collections.reverse(chosen);
    return Wire.json(200, page(chosen, most));
  }

  ObjectNode page(List<?> all, int most) {
    return slice(all, count("first", 20, most));
  }

  /** A cursor holds both ends of its page. There is none where the list ends in this direction. */
  ObjectNode slice(List<?> all, int size) {
    Optional<String> before = optional("before");
    Rejection.unless(
        before.isEmpty() || optional("after").isEmpty(), "after and before exclude each other");
    Matcher cursor = CURSOR.matcher(before.or(() -> optional("after")).orElse("0to0"));
    Rejection.unless(cursor.matches(), "the cursor is not valid");
    int edge = Integer.parseInt(cursor.group(before.isPresent() ? 1 : 2));
    int from = before.isPresent() ? Math.max(0, edge - size) : edge;
    int to = before.isPresent() ? edge : edge + size;
    boolean more = before.isPresent() ? from > 0 : to < all.size();
    return JsonObject.of("data", all.stream().limit(to).skip(from).toList())
        .and("pagination", more ? Map.of("cursor", from + "to" + to) : Map.of());
  }

  String form(String name) {
    return Body.form(request).first(name).orElse("");
  }

  Body body() {
    return Body.of(request);
  }

  static Instant time(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw new Rejection(400, "an RFC 3339 time was expected");
    }
  }
}
