package dev.kickstand.simulator.kick;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which tokens an endpoint takes. */
record Needs(boolean open, boolean appToken, Predicate<Set<String>> userScopes) {
  static final Needs NOTHING = new Needs(true, true, granted -> true);
  static final Needs ANY_TOKEN = new Needs(false, true, granted -> true);
  static final Needs APP = new Needs(false, true, granted -> false);

  /** A user token with at least one of these scopes. */
  static Needs user(String... scopes) {
    return new Needs(false, false, granted -> Stream.of(scopes).anyMatch(granted::contains));
  }

  static Needs appOrUser(String scope) {
    return new Needs(false, true, granted -> granted.contains(scope));
  }

  boolean metBy(Token token) {
    return switch (token.kind()) {
      case APP -> appToken;
      case ACCESS -> userScopes.test(token.scopes());
      case REFRESH -> false;
    };
  }
}
