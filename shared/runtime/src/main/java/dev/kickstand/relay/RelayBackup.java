package dev.kickstand.relay;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.channel.ChannelName;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A channel's relays as a backup holds them. It names only their other ends, so it fits any
 * channel.
 */
public record RelayBackup(List<Entry> incoming, List<Entry> outgoing) {
  public static final RelayBackup EMPTY = new RelayBackup(List.of(), List.of());

  private static final Pattern PRINTABLE = Pattern.compile("[^\\p{C}\\p{Zl}\\p{Zp}]{0,100}");

  /**
   * One relay.
   *
   * @param channel its other end, by id, since a name can pass to someone else
   * @param name that end as people know it
   */
  public record Entry(String channel, String name, Options options) {
    public Entry {
      channel = requireNonNullElse(channel, "").strip();
      name = requireNonNullElse(name, "");
      options = requireNonNullElse(options, Options.NONE);
    }

    String shownName() {
      return name.isBlank() ? channel : name;
    }

    private Map<String, String> problems() {
      Map<String, String> problems = new LinkedHashMap<>();
      if (ChannelName.parse(channel, null).isEmpty()
          && RelaySource.YouTube.parse(channel).isEmpty()) {
        problems.put("channel", "must be like kick:1001, twitch:login or youtube:@handle");
      }
      if (!PRINTABLE.matcher(name).matches()) {
        problems.put("name", "must be one line of up to 100 characters");
      }
      options
          .over(RelayOptions.DEFAULTS)
          .problems()
          .forEach((field, problem) -> problems.put("options." + field, problem));
      return problems;
    }
  }

  /** A relay's options. One that is null stays as the relay has it, or takes its default. */
  public record Options(
      @Nullable String prefix,
      RelayOptions.@Nullable BannedWords bannedWords,
      @Nullable String mask,
      @Nullable List<String> bots,
      @Nullable Boolean targetFilters) {
    static final Options NONE = new Options(null, null, null, null, null);

    static Options of(RelayOptions all) {
      return new Options(
          all.prefix(), all.bannedWords(), all.mask(), all.bots(), all.targetFilters());
    }

    RelayOptions over(RelayOptions base) {
      return new RelayOptions(
          requireNonNullElse(prefix, base.prefix()),
          requireNonNullElse(bannedWords, base.bannedWords()),
          requireNonNullElse(mask, base.mask()),
          requireNonNullElse(bots, base.bots()),
          requireNonNullElse(targetFilters, base.targetFilters()));
    }
  }

  public RelayBackup {
    incoming = incoming == null ? List.of() : List.copyOf(incoming);
    outgoing = outgoing == null ? List.of() : List.copyOf(outgoing);
  }

  /** A message for each wrong field, by its path. */
  public Map<String, String> problems() {
    Map<String, String> problems = problemsOf("incoming", incoming, Relays.MAX_INTO_ONE_CHANNEL);
    problems.putAll(problemsOf("outgoing", outgoing, Relays.MAX_OUT_OF_ONE_CHANNEL));
    return problems;
  }

  /** A line for each relay. */
  public List<String> lines() {
    return Stream.concat(
            incoming.stream().map(entry -> "relay from " + entry.shownName()),
            outgoing.stream().map(entry -> "relay to " + entry.shownName()))
        .toList();
  }

  private static Map<String, String> problemsOf(String list, List<Entry> entries, int most) {
    Map<String, String> problems = new LinkedHashMap<>();
    if (entries.size() > most) {
      problems.put(list, "can hold at most " + most);
      return problems;
    }
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      String path = list + "[" + i + "].";
      Entry entry = entries.get(i);
      entry.problems().forEach((field, problem) -> problems.put(path + field, problem));
      if (!seen.add(entry.channel())) {
        problems.putIfAbsent(path + "channel", "repeats " + entry.channel());
      }
    }
    return problems;
  }
}
