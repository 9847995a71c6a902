package dev.kickstand.simulator.kick;

import static java.util.Objects.requireNonNull;

import dev.kickstand.http.Params;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An admitted request, with the state locked for it. Reading bad input rejects the request. */
record Exchange(LoopbackServer.Request request, KickState state, @Nullable Token bearer) {

  Token token() {
    return requireNonNull(bearer, "this route takes no token");
  }

  boolean byApp() {
    return token().kind() == Token.Kind.APP;
  }

  /** The account of a user token. */
  Account owner() {
    Rejection.unless(!byApp(), "an app token has no user");
    return state.account(token().userId());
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
    return Body.form(request);
  }

  Body body() {
    return Body.of(request);
  }

  static long number(String text) {
    Rejection.unless(text.matches("\\d{1,18}"), "a number was expected");
    return Long.parseLong(text);
  }
}
