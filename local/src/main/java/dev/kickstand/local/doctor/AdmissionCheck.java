package dev.kickstand.local.doctor;

import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.event.User;
import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.ChannelDirectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds the names in the settings against the platform's accounts and the connected channels. */
record AdmissionCheck(CheckContext context, AccessPolicy accessPolicy, Findings findings) {
  /** Each costs a call or two, and a long list must not use up the app's rate limit. */
  private static final int MOST_LOOKUPS = 25;

  void run() {

    List<ChannelName> allowed = accessPolicy.allowed();
    lookUp("ALLOWED_CHANNELS", allowed);
    lookUp("WATCHED_CHANNELS", accessPolicy.watched());
    lookUp(AccessPolicy.DENIED, accessPolicy.denied());
    context
        .status()
        .bot()
        .filter(bot -> bot.grant() == null)
        .ifPresent(
            bot ->
                lookUp(
                    AccessPolicy.setting(context.platform(), AccountRole.BOT),
                    List.of(bot.name())));
    if (!accessPolicy.openToAll()) {
      findings.warning(
          context.channels(
              each ->
                  each.channel().connected()
                      && allowed.stream().noneMatch(name -> names(name, each))),
          "Connected, but no longer in ALLOWED_CHANNELS",
          "They keep working, but could not reconnect. List them by id, or run ./kickstand disconnect CHANNEL.");
    }
  }

  private void lookUp(String setting, List<ChannelName> names) {
    List<ChannelName> unseen =
        names.stream()
            .filter(name -> name.platform() == context.platform())
            .filter(
                name -> context.status().channels().stream().noneMatch(each -> names(name, each)))
            .toList();
    ChannelDirectory directory = context.platforms().directory(context.platform());
    List<ChannelName> unknown = new ArrayList<>();
    for (ChannelName name : unseen.subList(0, Math.min(unseen.size(), MOST_LOOKUPS))) {
      Optional<User> owner = directory.find(name.name());
      if (owner.isEmpty()) {
        unknown.add(name);
      } else if (!name.names(context.platform(), owner.get())
          && !setting.equals("WATCHED_CHANNELS")) {
        findings.fault(
            setting + " holds " + name + ", which is not how that channel's address is spelt",
            "Write " + context.platform().key() + ":" + owner.get().login() + ".");
      }
    }
    String what = setting + " names channels that " + context.platform().title() + " does not know";
    if (setting.equals(AccessPolicy.DENIED)) {
      findings.warning(
          unknown, what, "If one was renamed, it is no longer kept out. List it by its id.");
    } else {
      findings.fault(
          unknown,
          what,
          "Correct or remove them: whoever takes a free name takes its place. An id survives a renaming.");
    }
    if (unseen.size() > MOST_LOOKUPS) {
      findings.ok(
          "Of "
              + unseen.size()
              + " names in "
              + setting
              + " that are not in use, the first "
              + MOST_LOOKUPS
              + " were looked up");
    }
  }

  private boolean names(ChannelName name, ChannelStatus channel) {
    return name.names(context.platform(), channel.channel().owner());
  }
}
