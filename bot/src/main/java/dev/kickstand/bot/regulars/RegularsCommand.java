package dev.kickstand.bot.regulars;

import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import java.util.List;
import java.util.Set;

/** {@code !regulars}. */
final class RegularsCommand {
  private static final int NAMES_SHOWN = 15;

  private RegularsCommand() {}

  static void run(CommandContext call) {
    String verb = Words.fold(call.argument(0));
    boolean named = !Words.withoutMention(call.argument(1)).isEmpty();
    if (verb.isEmpty() || verb.equals("list")) {
      list(call);
    } else if (named && verb.equals("add")) {
      add(call);
    } else if (named && Set.of("delete", "remove", "del").contains(verb)) {
      remove(call);
    } else {
      throw call.usage("add NAME, delete NAME or list");
    }
  }

  private static void list(CommandContext call) {
    List<Regulars.Regular> all = people(call);
    List<String> names = all.stream().limit(NAMES_SHOWN).map(Regulars.Regular::name).toList();
    call.reply(
        all.isEmpty()
            ? "There are no regulars yet."
            : "Regulars: " + Words.listed(names, all.size()));
  }

  private static void add(CommandContext call) {
    Regulars.Regular regular = lookUp(call);
    call.channel()
        .settings()
        .update(
            Regulars.SETTING,
            old -> {
              Regulars more = old.with(regular);
              if (more.people().size() > Regulars.MAX) {
                throw new BadInputException("A channel can have " + Regulars.MAX + " regulars.");
              }
              return more;
            });
    call.reply(regular.name() + " is now a regular.");
  }

  /** The stored name comes first, so that an account that is gone can still be removed. */
  private static void remove(CommandContext call) {
    String name = Words.fold(Words.withoutMention(call.argument(1)));
    Regulars.Regular regular =
        people(call).stream()
            .filter(each -> Words.fold(each.name()).equals(name))
            .findFirst()
            .orElseGet(() -> lookUp(call));
    call.channel().settings().update(Regulars.SETTING, old -> old.without(regular.account()));
    call.reply(regular.name() + " is not a regular now.");
  }

  private static Regulars.Regular lookUp(CommandContext call) {
    return Regulars.Regular.of(call.channel().id().platform(), call.userAt(1));
  }

  private static List<Regulars.Regular> people(CommandContext call) {
    return call.channel().settings().get(Regulars.SETTING).people();
  }
}
