package dev.kickstand.bot.transfer;

import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What another bot's response may do differently here. Each reads on from the command's name. */
final class ResponseWarnings {
  private static final Pattern USER = Pattern.compile("(?i)\\$[({] *user(?:\\.name)? *[)}]");
  private static final Pattern SENDER =
      Pattern.compile("(?i)\\$[({] *(?:sender|source)(?:\\.name)? *[)}]");
  private static final Pattern USER_IN_ADDRESS =
      Pattern.compile("(?i)(?:twitch\\.tv|kick\\.com|youtube\\.com)/@?" + USER.pattern());

  private ResponseWarnings() {}

  static List<String> of(String response) {
    List<String> warnings = new ArrayList<>();
    List<String> unknown = ForeignVariables.unknownIn(response);
    if (!unknown.isEmpty()) {
      warnings.add(
          "has what looks like an unknown variable, and is sent as it stands: "
              + Words.shortened(String.join(" ", unknown), 120));
    }
    boolean inAddress = USER_IN_ADDRESS.matcher(response).find();
    if (inAddress || (USER.matcher(response).find() && SENDER.matcher(response).find())) {
      warnings.add(
          "has ${user} "
              + (inAddress ? "in a channel's address" : "beside ${sender}")
              + ", and here that is the caller. For the one whom they name, write ${touser}.");
    }
    return warnings;
  }
}
