package dev.kickstand.dashboard.page;

import static java.util.stream.Collectors.toCollection;

import dev.kickstand.ChannelId;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.App;
import dev.kickstand.platform.AppRequirements;
import dev.kickstand.platform.Platforms;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a channel's grant lets the bot do.
 *
 * @param problem why the grant ended, or why its last refresh failed; empty if neither
 */
public record GrantStatus(
    boolean works, String problem, List<AppRequirements.Shortfall> shortfalls, URI reconnect) {
  /** Holds a stored grant against what the app needs. */
  public record Reader(GrantStore grants, Platforms platforms, App app, SignInLinks links) {
    GrantStatus of(ChannelId channel) {
      Optional<Grant> grant = grants.find(GrantId.of(channel));
      Optional<Grant> working = grant.filter(Grant::works);
      AppRequirements needs = platforms.requirements(channel.platform(), app);
      return new GrantStatus(
          working.isPresent(),
          grant.map(Grant::problem).orElse(""),
          working.map(found -> needs.shortfalls(found.scopes())).orElse(List.of()),
          links.signIn(channel.platform()));
    }
  }

  public SortedSet<String> missingScopes() {
    return shortfalls.stream()
        .flatMap(each -> each.missing().stream())
        .collect(toCollection(TreeSet::new));
  }

  /** Whether the handler of this name cannot run at all. */
  public boolean stops(String handler) {
    return !works
        || shortfalls.stream().anyMatch(each -> each.off() && each.handler().equals(handler));
  }
}
