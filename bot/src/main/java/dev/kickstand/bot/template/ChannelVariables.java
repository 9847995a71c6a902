package dev.kickstand.bot.template;

import static dev.kickstand.bot.template.ChatVariables.UNKNOWN;
import static dev.kickstand.handler.Controls.Audience.FOLLOWERS;
import static dev.kickstand.handler.Controls.Audience.SUBSCRIBERS;
import static dev.kickstand.handler.Controls.Audience.SUBSCRIBER_POINTS;
import static java.util.stream.Collectors.joining;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiRequest;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Facts about this channel, or about another that an argument names. */
final class ChannelVariables {
  private static final Pattern FIELD = Pattern.compile("\\{\\{\\s*(\\w+)\\s*}}");

  /** Those of Nightbot's {@code $(twitch NAME "{{game}}")}, which asks this channel's platform. */
  private static final Map<String, Function<ChannelFacts, String>> FIELDS =
      Map.ofEntries(
          Map.entry("name", ChannelFacts::login),
          Map.entry("displayname", ChannelFacts::displayName),
          Map.entry("url", ChannelFacts::url),
          Map.entry("status", ChannelFacts::status),
          Map.entry("title", ChannelFacts::title),
          Map.entry("game", ChannelFacts::category),
          Map.entry("tags", ChannelFacts::tags),
          Map.entry("createdat", ChannelFacts::createdAt),
          Map.entry("createdlength", ChannelFacts::age),
          Map.entry("viewers", ChannelFacts::viewers),
          Map.entry("followers", facts -> facts.count(FOLLOWERS)),
          Map.entry("subscribercount", facts -> facts.count(SUBSCRIBERS)),
          Map.entry("uptimeat", ChannelFacts::startedAt),
          Map.entry("uptimelength", ChannelFacts::uptime),
          Map.entry("views", facts -> UNKNOWN),
          Map.entry("resolution", facts -> UNKNOWN),
          Map.entry("fps", facts -> UNKNOWN));

  private ChannelVariables() {}

  static List<Variable> all() {
    return Stream.of(
            Stream.of(
                fact("channel", "your name", ChannelFacts::name),
                fact("title", "your stream's title", ChannelFacts::title),
                fact("game", "its category", ChannelFacts::category),
                fact("uptime", "how long it has been live", ChannelFacts::uptime),
                fact("channel.viewers", "how many are watching", ChannelFacts::viewers),
                Variable.of("twitch", "", ChannelVariables::formatted)
                    .withArguments("", ChannelVariables::requireFormat),
                Variable.of(
                    "commands",
                    "",
                    use -> use.channel().commandsPage().map(URI::toString).orElse(UNKNOWN)),
                Variable.of("twitchemotes", "", ChannelVariables::emotes)),
            facts("channel.name channel.alias", ChannelFacts::name),
            facts("channel.display_name", ChannelFacts::displayName),
            facts("channel.id channel.provider_id channelid chatid", ChannelFacts::id),
            facts("channel.title channel.status status", ChannelFacts::title),
            facts("channel.game category", ChannelFacts::category),
            facts("channel.uptime", ChannelFacts::uptime),
            facts("channel.followers followers", facts -> facts.count(FOLLOWERS)),
            facts("channel.subs subs", facts -> facts.count(SUBSCRIBERS)),
            facts("channel.subpoints", facts -> facts.count(SUBSCRIBER_POINTS)),
            facts("channel.chatters channel.views", facts -> UNKNOWN),
            facts("platformurl", ChannelFacts::url),
            facts(
                "provider platform channel.provider",
                facts -> facts.use().channel().id().platform().key()))
        .flatMap(variables -> variables)
        .toList();
  }

  private static Stream<Variable> facts(String names, Function<ChannelFacts, String> fact) {
    return Words.of(names).stream().map(name -> fact(name, "", fact));
  }

  private static Variable fact(
      String name, String description, Function<ChannelFacts, String> fact) {
    return ParsedVariable.of(
        name,
        "",
        description,
        words -> words,
        (use, words) -> fact.apply(ChannelFacts.of(use, words)));
  }

  private static String formatted(VariableContext use) {
    List<String> words = use.arguments();
    if (words.size() < 2) {
      return ChannelFacts.of(use, words).summary();
    }
    ChannelFacts facts = ChannelFacts.of(use, List.of(words.get(0)));
    UnaryOperator<String> fillIn =
        text ->
            FIELD
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(field(found.group(1)).apply(facts)));
    return IntStream.range(1, words.size())
        .mapToObj(
            i ->
                words instanceof ArgumentValues values
                    ? values.withOwnText(i, fillIn)
                    : fillIn.apply(words.get(i)))
        .collect(joining(" "));
  }

  private static void requireFormat(List<String> words) {
    FIELD.matcher(String.join(" ", words)).results().forEach(found -> field(found.group(1)));
  }

  private static Function<ChannelFacts, String> field(String name) {
    Function<ChannelFacts, String> field = FIELDS.get(name.toLowerCase(Locale.ROOT));
    if (field == null) {
      throw new BadInputException("has no {{" + name + "}} here");
    }
    return field;
  }

  /** Kick's API lists no emotes. */
  private static String emotes(VariableContext use) {
    Channel channel = use.channel();
    if (channel.id().platform() != Platform.TWITCH) {
      return UNKNOWN;
    }
    ApiRequest request =
        ApiRequest.get("/helix/chat/emotes").query("broadcaster_id", channel.owner().id());
    return VariableUse.lookupsOf(use)
        .ask(
            "emotes",
            String.class,
            () ->
                Optional.of(
                    String.join(
                        " ", channel.twitch().call(request).json().findValuesAsText("name"))))
        .orElse(UNKNOWN);
  }
}
