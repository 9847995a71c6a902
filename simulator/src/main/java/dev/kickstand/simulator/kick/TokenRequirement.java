package dev.kickstand.simulator.kick;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which tokens an endpoint takes. */
record TokenRequirement(boolean open, boolean appToken, Predicate<Set<String>> userScopes) {
  static final TokenRequirement NOTHING = new TokenRequirement(true, true, granted -> true);
  static final TokenRequirement ANY_TOKEN = new TokenRequirement(false, true, granted -> true);
  static final TokenRequirement APP = new TokenRequirement(false, true, granted -> false);

  /** A user token with at least one of these scopes. */
  static TokenRequirement user(String... scopes) {
    return new TokenRequirement(
        false, false, granted -> Stream.of(scopes).anyMatch(granted::contains));
  }

  static TokenRequirement appOrUser(String scope) {
    return new TokenRequirement(false, true, granted -> granted.contains(scope));
  }

  boolean metBy(Token token) {
    return switch (token.kind()) {
      case APP -> appToken;
      case ACCESS -> userScopes.test(token.scopes());
      case REFRESH -> false;
    };
  }
}
