package dev.kickstand.bot.template;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Who is speaking, and what they typed. */
final class ChatVariables {
  static final String UNKNOWN = "unknown";

  private ChatVariables() {}

  static List<Variable> all() {
    List<Variable> all = new ArrayList<>();
    for (String whom : List.of("user", "sender", "source")) {
      all.add(
          about(whom, whom.equals("user") ? "whom it is about" : "", ChatVariables::firstNamed));
    }
    all.addAll(
        List.of(
            about("user.name", "", ChatVariables::login),
            ofCaller("user.level", use -> level(use).map(ChatVariables::number)),
            ofCaller("user.lastmessage", use -> line(use).map(ChatMessage::text)),
            about("user.lastseen", "", ChatVariables::sinceLastLine),
            about("user.lastactive", "", ChatVariables::sinceLastLine),
            Variable.of(
                "touser", "whom they name, or else them", use -> firstNamed(use, use.input())),
            Variable.of("toname", "", use -> firstNamed(use, use.input())),
            Variable.of("query", "what they typed after it", ChatVariables::query),
            Variable.of("args", "", ChatVariables::query),
            PositionVariables.orArguments("variable", ChatVariables::query),
            // Services for BotRix know this word for no input.
            Variable.of("optionalvariable", "", use -> use.input().isEmpty() ? "null" : query(use)),
            Variable.of("command", "", VariableContext::messageName),
            Variable.of("userid", "", use -> use.user().id()),
            Variable.of("senderid", "", use -> use.user().id()),
            Variable.of("userlevel", "", use -> level(use).map(Level::key).orElse(UNKNOWN)),
            Variable.of("roles", "", use -> level(use).map(Level::key).orElse(UNKNOWN)),
            Variable.of(
                "msgid",
                "",
                use -> use.event() instanceof ChatMessage line ? line.messageId() : UNKNOWN)));
    return all;
  }

  static String firstNamed(VariableContext use, List<String> words) {
    return named(words).orElseGet(() -> Words.nameOf(use.user()));
  }

  static Optional<String> named(List<String> words) {
    return words.stream().findFirst().map(Words::withoutMention).filter(name -> !name.isEmpty());
  }

  static String query(VariableContext use) {
    return String.join(" ", use.input());
  }

  /** A variable that takes someone's name, and is otherwise about the caller. */
  private static Variable about(
      String variable,
      String description,
      BiFunction<VariableContext, List<String>, String> value) {
    return ParsedVariable.of(variable, "", description, words -> words, value);
  }

  /** A fact that only the caller's own line tells. */
  private static Variable ofCaller(
      String variable, Function<VariableContext, Optional<String>> fact) {
    return about(
        variable,
        "",
        (use, words) ->
            firstNamed(use, words).equalsIgnoreCase(Words.nameOf(use.user()))
                ? fact.apply(use).orElse(UNKNOWN)
                : UNKNOWN);
  }

  private static String login(VariableContext use, List<String> words) {
    return named(words).map(name -> name.toLowerCase(Locale.ROOT)).orElse(use.user().login());
  }

  private static String sinceLastLine(VariableContext use, List<String> words) {
    String name = firstNamed(use, words);
    return use.channel().recentChatters().entrySet().stream()
        .filter(chatter -> chatter.getKey().equalsIgnoreCase(name))
        .map(
            chatter ->
                Durations.describe(Duration.between(chatter.getValue(), use.channel().now())))
        .findFirst()
        .orElse(UNKNOWN);
  }

  private static Optional<ChatMessage> line(VariableContext use) {
    return use.event() instanceof ChatMessage line ? Optional.of(line) : Optional.empty();
  }

  private static Optional<Level> level(VariableContext use) {
    return line(use).map(line -> Level.of(line, use.channel().settings()));
  }

  /** As StreamElements numbers them. */
  private static String number(Level level) {
    return switch (level) {
      case EVERYONE -> "100";
      case SUBSCRIBER -> "250";
      case REGULAR -> "300";
      case VIP -> "400";
      case MODERATOR -> "500";
      case BROADCASTER -> "2000";
    };
  }
}
