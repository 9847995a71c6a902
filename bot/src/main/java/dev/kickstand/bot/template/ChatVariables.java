package dev.kickstand.bot.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.net.URLEncoder;
import java.util.List;

/** Who is speaking, where, and what they typed. */
final class ChatVariables {
  private ChatVariables() {}

  static List<Variable> all() {
    return List.of(
        name("user", "whom it is about"),
        name("sender", ""),
        name("source", ""),
        login("user.name"),
        login("sender.name"),
        login("source.name"),
        Variable.of("touser", "whom they name, or else them", use -> firstNamed(use, use.input())),
        Variable.of("query", "what they typed after it", ChatVariables::query),
        Variable.of("querystring", "", use -> escaped(query(use), "+")),
        escaping("queryescape", "+"),
        escaping("pathescape", "%20"),
        Variable.of("command", "", VariableContext::messageName),
        Variable.of("channel", "your name", ChatVariables::streamer),
        Variable.of("channel.name", "", ChatVariables::streamer),
        Variable.of("provider", "", use -> use.channel().id().platform().key()),
        Variable.of("userlevel", "", ChatVariables::level));
  }

  static String streamer(VariableContext use) {
    return Words.nameOf(use.channel().owner());
  }

  private static Variable name(String variable, String description) {
    return ParsedVariable.of(variable, "", description, words -> words, ChatVariables::firstNamed);
  }

  private static Variable login(String variable) {
    return Variable.of(variable, "", use -> use.user().login());
  }

  private static String firstNamed(VariableContext use, List<String> words) {
    String named = words.isEmpty() ? "" : Words.withoutMention(words.get(0));
    return named.isEmpty() ? Words.nameOf(use.user()) : named;
  }

  private static String query(VariableContext use) {
    return String.join(" ", use.input());
  }

  private static Variable escaping(String variable, String space) {
    return ParsedVariable.of(
        variable, "", "", words -> String.join(" ", words), (use, text) -> escaped(text, space));
  }

  private static String escaped(String text, String space) {
    return URLEncoder.encode(text, UTF_8).replace("+", space);
  }

  private static String level(VariableContext use) {
    return use.event() instanceof ChatMessage line
        ? Level.of(line, use.channel().settings()).key()
        : "unknown";
  }
}
