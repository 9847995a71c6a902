package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Rejection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Everything that the simulated Twitch keeps across a restart. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class TwitchState {
  static final String STREAMER = "streamer";

  private static final long FIRST_ID = 2001;

  Map<String, Account> accounts = new LinkedHashMap<>();
  Map<String, Grants.Token> tokens = new LinkedHashMap<>();
  Map<String, Subscription> subscriptions = new LinkedHashMap<>();

  static TwitchState atFirstStart() {
    TwitchState state = new TwitchState();
    state.named(STREAMER);
    return state;
  }

  Optional<Account> find(String id) {
    return Optional.ofNullable(accounts.get(id));
  }

  Optional<Account> withLogin(String login) {
    return accounts.values().stream()
        .filter(each -> each.login.equalsIgnoreCase(login))
        .findFirst();
  }

  Account account(String id) {
    return find(id).orElseThrow(() -> new Rejection(400, "there is no user with this id"));
  }

  Account account(User user) {
    return find(user.id()).orElseGet(() -> create(user.id(), user.login()));
  }

  Account named(String name) {
    if (!name.matches("\\w{1,25}")) {
      throw new IllegalArgumentException(
          "a Twitch login is 1 to 25 ASCII letters, digits or '_', not '" + name + "'");
    }
    long last = accounts.keySet().stream().mapToLong(Long::parseLong).max().orElse(FIRST_ID - 1);
    return withLogin(name).orElseGet(() -> create(Long.toString(last + 1), name));
  }

  private Account create(String id, String name) {
    Account account = new Account();
    account.id = id;
    account.login = name.toLowerCase(Locale.ROOT);
    account.name = name;
    accounts.put(id, account);
    return account;
  }
}
