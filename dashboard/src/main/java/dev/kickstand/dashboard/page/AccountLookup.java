package dev.kickstand.dashboard.page;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the account whose name was typed into a form. */
public record AccountLookup(Supplier<Platforms> shortTimeoutPlatforms) {
  /** Hands on the account, or else a sentence that says why there is none. */
  public WebResponse find(
      PageContext context,
      String name,
      Function<User, WebResponse> found,
      Function<String, WebResponse> failed) {
    String site = context.platform().title();
    Optional<User> account;
    try {
      account =
          name.isEmpty()
              ? Optional.empty()
              : shortTimeoutPlatforms
                  .get()
                  .controls(context.platform(), context.channel().owner())
                  .findUser(name);
    } catch (ApiException e) {
      return failed.apply(site + " could not be asked: " + Log.describe(e));
    }
    return account.map(found).orElseGet(() -> failed.apply(site + " has nobody of that name."));
  }
}
