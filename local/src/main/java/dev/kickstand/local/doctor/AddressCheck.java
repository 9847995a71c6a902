package dev.kickstand.local.doctor;

import dev.kickstand.api.ApiException;
import dev.kickstand.config.Config;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.oauth.PendingSignIns;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.stack.Resource;
import java.util.Map;
import java.util.Optional;

/** Calls the stack at its public address, as a browser and as the platform would. */
record AddressCheck(CheckContext context, PendingSignIns pendingSignIns, Findings findings) {

  void run() {
    PlatformStatus status = context.status();
    boolean custom = context.settings().find("PUBLIC_URL").isPresent();
    String name = (custom ? "PUBLIC_URL " : "The stack's address ") + status.publicUrl();
    if (!status.publicUrl().getScheme().equals("https") && !Config.isLoopback(status.publicUrl())) {
      findings.fault(name + " is not https", "Use the https address: sign-ins pass through it.");
      return;
    }
    trouble()
        .ifPresentOrElse(
            why ->
                findings.fault(
                    name + " " + why,
                    custom
                        ? "Point the domain or tunnel at "
                            + context.settings().require(Resource.API_URL.name())
                            + " with no login in front, or unset PUBLIC_URL."
                        : "Read the logs of the authorize and webhook functions."),
            () ->
                findings.ok(
                    context.platform().title()
                        + "'s app needs the redirect URL "
                        + status.redirectUrl()
                        + ", and "
                        + status.webhookUrl()
                        + " answers"));
  }

  private Optional<String> trouble() {
    Transport transport = context.platforms().context().transport();
    try {
      Reply signIn =
          transport.send(Call.of("GET", context.status().connectUrl(AccountRole.STREAMER)));
      Optional<String> state =
          signIn
              .headers()
              .firstValue("Location")
              .flatMap(page -> Params.parse(page.replaceFirst("^[^?]*\\??", "")).first("state"));
      if (state.isEmpty()) {
        return Optional.of("does not start a sign-in: " + signIn);
      }
      if (!pendingSignIns.started(state.get())) {
        return Optional.of("leads to another stack");
      }
      // With no signature, the webhook's own answer is 400.
      Reply unsigned =
          transport.send(Call.of("POST", context.status().webhookUrl()).json(Map.of()));
      return unsigned.status() == 400
          ? Optional.empty()
          : Optional.of("does not pass webhooks on: " + unsigned);
    } catch (ApiException e) {
      return Optional.of("does not answer: " + e.reason());
    }
  }
}
