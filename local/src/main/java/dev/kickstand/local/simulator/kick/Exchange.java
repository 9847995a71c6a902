package dev.kickstand.local.simulator.kick;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import dev.kickstand.local.http.LoopbackServer;
import dev.kickstand.local.simulator.Body;
import dev.kickstand.local.simulator.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An admitted request, with the world locked for it. Reading bad input rejects the request. */
record Exchange(LoopbackServer.Request request, World world, @Nullable Token bearer) {

  Token token() {
    return requireNonNull(bearer, "this route takes no token");
  }

  boolean byApp() {
    return token().kind() == Token.Kind.APP;
  }

  /** The account of a user token. */
  Account owner() {
    Rejection.unless(!byApp(), "an app token has no user");
    return world.account(token().userId());
  }

  String pathId() {
    return request.path().substring(request.path().lastIndexOf('/') + 1);
  }

  Params query() {
    return request.query();
  }

  List<String> texts(String name, int most) {
    List<String> values = query().all(name);
    Rejection.unless(values.size() <= most, "too many values of " + name);
    return values;
  }

  List<Long> numbers(String name, int most) {
    return texts(name, most).stream().map(Exchange::number).toList();
  }

  int count(String name, int usual, int most) {
    long count = numbers(name, 1).stream().findFirst().orElse((long) usual);
    Rejection.unless(count >= 1 && count <= most, name + " is out of range");
    return (int) count;
  }

  Params form() {
    Rejection.unless(
        request.header("content-type").startsWith("application/x-www-form-urlencoded"),
        "a form was expected");
    return Params.parse(request.text());
  }

  Body body() {
    JsonNode json = Json.WIRE.treeOrMissing(request.text());
    Rejection.unless(
        request.header("content-type").startsWith("application/json") && json.isObject(),
        "a JSON object was expected");
    return new Body(json);
  }

  static long number(String text) {
    Rejection.unless(text.matches("\\d{1,18}"), "a number was expected");
    return Long.parseLong(text);
  }
}
