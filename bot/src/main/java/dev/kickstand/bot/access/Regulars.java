package dev.kickstand.bot.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The viewers whom a channel trusts more than its subscribers. */
public record Regulars(List<Regular> people) {
  public static final int MAX = 5000;
  public static final Setting<Regulars> SETTING =
      new Setting<>("regulars", Regulars.class, new Regulars(List.of()));

  private static final Setting.Derived<Regulars, Set<ChannelId>> ACCOUNTS =
      SETTING.derive(all -> all.people.stream().map(Regular::account).collect(toSet()));

  /**
   * One of them.
   *
   * @param account what identifies them, since a name can pass to someone else
   * @param name their name when they were added
   */
  public record Regular(ChannelId account, String name) {
    public Regular {
      requireNonNull(account, "a regular needs an account such as kick:1001");
      name = requireNonNullElse(name, account.toString());
    }

    public static Regular of(Platform platform, User user) {
      return new Regular(new ChannelId(platform, user.id()), Words.nameOf(user));
    }
  }

  public Regulars {
    people = people == null ? List.of() : List.copyOf(people);
  }

  public Map<String, String> problems() {
    return new Problems().atMost("people", people, MAX).byField();
  }

  public Regulars with(Regular regular) {
    List<Regular> more = new ArrayList<>(without(regular.account()).people);
    more.add(regular);
    return new Regulars(more);
  }

  public Regulars without(ChannelId account) {
    return new Regulars(people.stream().filter(each -> !each.account().equals(account)).toList());
  }

  static boolean includeSender(ChatMessage line, Settings settings) {
    Set<ChannelId> accounts = settings.get(ACCOUNTS);
    return !accounts.isEmpty()
        && accounts.contains(new ChannelId(line.channel().platform(), line.sender().id()));
  }
}
