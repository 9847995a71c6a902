package dev.kickstand.bot.command.manage;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.Listing;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import java.net.URI;
import java.util.List;

/** What {@code !commands} answers: the channel's page, or as many names as fit in one line. */
final class CommandList {
  private static final int ROOM = 440;

  private CommandList() {}

  static void show(CommandContext call, Commands commands) {
    call.reply(
        "Commands: "
            + call.channel()
                .commandsPage()
                .map(URI::toString)
                .orElseGet(() -> names(call, commands)));
  }

  private static String names(CommandContext call, Commands commands) {
    Channel channel = call.channel();
    List<String> usable =
        commands.list(channel.id().platform(), channel.settings()).stream()
            .filter(
                each ->
                    each.isPublic() && each.terms().level().admits(call.line(), channel.settings()))
            .map(Listing::name)
            .toList();
    int shown = 0;
    for (int length = 0; shown < usable.size(); shown++) {
      length += usable.get(shown).length() + ", ".length();
      if (length > ROOM) {
        break;
      }
    }
    return Words.listed(usable.subList(0, shown), usable.size());
  }
}
