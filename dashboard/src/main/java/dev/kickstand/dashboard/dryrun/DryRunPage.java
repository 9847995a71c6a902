package dev.kickstand.dashboard.dryrun;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Form;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Tone;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The box in which a message is tried. It posts nothing and counts nothing. */
public record DryRunPage(Commands commands, Function<PageContext, DryRunChannel> channels) {
  private static final int LONGEST_LINE = 2000;
  public static final FormDefinition DEFINITION =
      FormDefinition.of(
          Field.of(FieldType.TEXT, "text", "Message"),
          Field.choice("level", "Sent by", List.of(Level.values()), DryRunPage::sender));

  /**
   * What one part of the bot makes of the message.
   *
   * @param page where that is edited
   */
  public record Step(String name, Tone tone, String outcome, List<String> reasons, String page) {}

  /** What the template shows. */
  public record View(Form form, List<Step> steps) {}

  public void addTo(Routes routes) {
    routes.get("try", this::show);
  }

  private WebResponse show(PageContext context) {
    String text = context.query("text");
    Level level =
        Stream.of(Level.values())
            .filter(each -> each.key().equals(context.query("level")))
            .findFirst()
            .orElse(Level.EVERYONE);
    Map<String, String> values = Map.of("text", text, "level", level.key());
    if (text.length() > LONGEST_LINE) {
      Form form =
          new Form(
              DEFINITION, values, Map.of("text", "is longer than a chat message can be"), Map.of());
      return context.show(422, "dryRun.jte", new View(form, List.of()));
    }
    List<Step> steps =
        text.isEmpty()
            ? List.of()
            : new MessageDryRun(commands, context, () -> channels.apply(context), text, level)
                .steps();
    return context.show(200, "dryRun.jte", new View(Form.of(DEFINITION, values), steps));
  }

  private static String sender(Level level) {
    return switch (level) {
      case EVERYONE -> "A viewer";
      case VIP -> "A VIP";
      case BROADCASTER -> "You";
      case SUBSCRIBER, REGULAR, MODERATOR -> "A " + level.key();
    };
  }
}
