package dev.kickstand.bot.stream;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Variable;
import java.util.List;
import java.util.function.BiFunction;

/** {@code $(settitle)} and {@code $(setgame)}, which change the stream and show the new value. */
final class EditVariables {
  private EditVariables() {}

  static List<Variable> all() {
    return List.of(
        of("settitle", EditVariables::setTitle),
        of("setgame", StreamCommands::setCategory),
        of("setcategory", StreamCommands::setCategory));
  }

  private static Variable of(String name, BiFunction<Channel, String, String> edit) {
    return Variable.of(
            name,
            "",
            use -> {
              String value = String.join(" ", use.arguments());
              requireValue(List.of(value));
              try {
                return edit.apply(use.channel(), value);
              } catch (ApiException | IllegalArgumentException | BadInputException e) {
                throw new BadInputException(
                    "failed: "
                        + (e instanceof ApiException refusal ? refusal.reason() : e.getMessage()));
              }
            })
        .withArguments("", EditVariables::requireValue);
  }

  private static String setTitle(Channel channel, String title) {
    StreamCommands.editor(channel).setTitle(title);
    return title;
  }

  private static void requireValue(List<String> words) {
    if (String.join("", words).isBlank()) {
      throw new BadInputException("needs the new value");
    }
  }
}
