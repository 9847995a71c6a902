package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.config.Config;
import dev.kickstand.local.settings.OperatorSettings;
import dev.kickstand.local.settings.SettingNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Judges the settings by themselves, with no call to anyone. */
record SettingsCheck(String source, String howToChange, Findings findings) {
  /** The platforms that are on, or nothing if the settings are too broken to go on with. */
  Optional<List<Platform>> run(Map<String, String> settings) {
    names(settings);
    List<String> mistakes = OperatorSettings.mistakes(settings);
    mistakes.forEach(mistake -> findings.fault(mistake, howToChange));
    if (!mistakes.isEmpty()) {
      return Optional.empty();
    }
    List<Platform> on = OperatorSettings.check(settings);
    if (on.isEmpty()) {
      findings.fault(
          "No platform is on in " + source,
          "It needs KICK_CLIENT_ID and KICK_CLIENT_SECRET, or TWITCH_CLIENT_ID and TWITCH_CLIENT_SECRET. "
              + howToChange);
    } else {
      findings.ok("The settings of " + source + " are well formed");
      allowList(new AccessPolicy(Config.of(settings)), on);
    }
    return Optional.of(on);
  }

  private void names(Map<String, String> settings) {
    for (String name : SettingNames.unknownIn(settings)) {
      SettingNames.meantBy(name)
          .ifPresentOrElse(
              meant ->
                  findings.fault(name + " is not a setting; it looks like " + meant, howToChange),
              () ->
                  findings.warning(
                      name + " is not a setting, and has no effect",
                      "docs/operating.md lists the settings."));
    }
  }

  private void allowList(AccessPolicy accessPolicy, List<Platform> on) {
    if (accessPolicy.openToAll()) {
      findings.warning(
          "ALLOWED_CHANNELS is *, so any streamer may connect",
          "Unless this is a public service, name the channels.");
    } else if (accessPolicy.allowed().isEmpty()) {
      String what = "ALLOWED_CHANNELS is empty, so nobody can connect";
      String fix = "Name the channels, as in ALLOWED_CHANNELS=kick:your-slug. " + howToChange;
      if (accessPolicy.watched().isEmpty()) {
        findings.fault(what, fix);
      } else {
        findings.warning(what, fix);
      }
    }
    findings.warning(
        Stream.concat(accessPolicy.allowed().stream(), accessPolicy.watched().stream())
            .filter(name -> !on.contains(name.platform()))
            .toList(),
        "Channels are named on a platform that is off",
        "Set that platform's client id and secret, or take them off the list.");
  }
}
