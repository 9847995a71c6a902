package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;

/** Asks a platform for a new app token, and explains a call that fails. */
record CredentialsCheck(Platforms platforms, Platform platform, Findings findings) {
  static final String FIREWALL_FIX =
      "The credentials are not the cause, and no grant is lost. Such blocks often pass. If this one lasts, "
          + "give the platform's developer support the time and the address called from, or use another network or region.";

  /** Whether a stored reason is that of a call which the platform's firewall answered. */
  static boolean isFirewallBlock(String reason) {
    return reason.contains("security policy") || reason.contains("not the API's JSON");
  }

  /** Never a stored token, which would go on working after the secret was changed. */
  boolean passes() {
    try {
      platforms.oauth(platform).appToken();
      findings.ok(platform.title() + " accepts the client id and secret");
      return true;
    } catch (ApiException.Refused | ApiException.NeedsReconnect e) {
      findings.fault(
          platform.title() + " refuses the credentials: " + Log.describe(e),
          "Copy %1$s_CLIENT_ID and %1$s_CLIENT_SECRET again from the app's developer settings; both must be of one app."
              .formatted(platform.name()));
    } catch (ApiException e) {
      explain(e);
    }
    return false;
  }

  void explain(ApiException failure) {
    String cause = Log.describe(failure);
    if (failure.status() == 403 && failure instanceof ApiException.TryLater) {
      findings.fault(platform.title() + "'s firewall blocks this machine: " + cause, FIREWALL_FIX);
    } else if (failure.status() == 429) {
      findings.fault(
          platform.title() + " is limiting the app's calls: " + cause,
          "Wait: the stack backs off by itself. Stop anything else that uses the same app.");
    } else {
      findings.fault(
          platform.title() + " did not answer properly: " + cause,
          "Check this machine's network, and %1$s_API_URL and %1$s_OAUTH_URL if they are set. Otherwise the platform is down; grants are kept meanwhile."
              .formatted(platform.name()));
    }
  }
}
