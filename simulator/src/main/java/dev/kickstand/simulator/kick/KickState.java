package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Everything that the simulated Kick keeps across a restart. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class KickState {
  static final long APP_BOT = 1000;
  static final long STREAMER = 1001;

  private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}_-]{1,25}");

  Map<Long, Account> accounts = new LinkedHashMap<>();
  Map<String, Token> tokens = new LinkedHashMap<>();
  List<Subscriptions.Subscription> subscriptions = new ArrayList<>();
  Map<String, DropRoutes.Claim> claims = new LinkedHashMap<>();

  static KickState atFirstStart() {
    KickState state = new KickState();
    state.create(APP_BOT, "KickstandBot");
    state.create(STREAMER, "streamer");
    return state;
  }

  Optional<Account> find(long id) {
    return Optional.ofNullable(accounts.get(id));
  }

  Optional<Account> withSlug(String slug) {
    return accounts.values().stream().filter(each -> each.slug.equals(slug)).findFirst();
  }

  Account account(long id) {
    return find(id).orElseThrow(() -> new Rejection(400, "User not found"));
  }

  Account account(String login) {
    if (!LOGIN.matcher(login).matches()) {
      throw new IllegalArgumentException(
          "a Kick login is 1 to 25 letters, digits, '_' or '-', not '" + login + "'");
    }
    return withSlug(Account.slugOf(login))
        .orElseGet(() -> create(Collections.max(accounts.keySet()) + 1, login));
  }

  Account account(User user) {
    long id = Long.parseLong(user.id());
    return find(id).orElseGet(() -> create(id, user.login()));
  }

  private Account create(long id, String username) {
    Account account = new Account();
    account.id = id;
    account.username = username;
    account.slug = Account.slugOf(username);
    accounts.put(id, account);
    return account;
  }
}
