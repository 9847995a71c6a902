package dev.kickstand.bot.command.edit;

import static java.util.stream.Collectors.toCollection;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.Keywords;
import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A custom command while it is put together. */
public final class Draft {
  /** Without a wait, a chat that asks all at once would be answered line for line. */
  private static final Cooldown USUAL_COOLDOWN = new Cooldown(5, 0, false);

  public final String name;
  public final List<String> aliases;
  public final List<String> keywords;
  public String response;
  public @Nullable String forwardsTo;
  public Level level;
  public int globalSeconds;
  public int userSeconds;
  public boolean moderatorsSkip;
  public CustomCommand.Style style;
  public CustomCommand.When when;
  public boolean hidden;
  public boolean disabled;
  public long cost;

  /** A command that is open to everyone, has the usual cooldown and says nothing yet. */
  public Draft(String name) {
    this(
        new CustomCommand(
            name,
            List.of(),
            "",
            null,
            Level.EVERYONE,
            USUAL_COOLDOWN,
            CustomCommand.Style.SAY,
            CustomCommand.When.ALWAYS,
            false,
            false,
            List.of(),
            0));
  }

  public Draft(CustomCommand from) {
    name = from.name();
    aliases = new ArrayList<>(from.aliases());
    response = from.response();
    forwardsTo = from.forwardsTo();
    level = from.level();
    globalSeconds = from.cooldown().globalSeconds();
    userSeconds = from.cooldown().userSeconds();
    moderatorsSkip = from.cooldown().moderatorsSkip();
    style = from.style();
    when = from.when();
    hidden = from.hidden();
    disabled = from.disabled();
    keywords = new ArrayList<>(from.keywords());
    cost = from.cost();
  }

  /** Adds those that the command does not answer to already. */
  public void addAliases(List<String> more) {
    Set<String> known =
        build().triggers().stream().map(Words::fold).collect(toCollection(HashSet::new));
    for (String alias : more) {
      if (known.add(Words.fold(alias))) {
        aliases.add(alias);
      }
    }
  }

  /** Adds it, unless the command has it already. */
  public void addKeyword(String keyword) {
    if (keywords.stream().map(Keywords::identity).noneMatch(Keywords.identity(keyword)::equals)) {
      keywords.add(keyword);
    }
  }

  public CustomCommand build() {
    Cooldown cooldown = new Cooldown(globalSeconds, userSeconds, moderatorsSkip);
    return new CustomCommand(
        name,
        aliases,
        response,
        forwardsTo,
        level,
        cooldown,
        style,
        when,
        hidden,
        disabled,
        keywords,
        cost);
  }
}
