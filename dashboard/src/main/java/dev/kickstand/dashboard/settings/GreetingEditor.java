package dev.kickstand.dashboard.settings;

import dev.kickstand.Platform;
import dev.kickstand.bot.greetings.GreetingType;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.greetings.Greetings.Greeting;
import dev.kickstand.dashboard.declared.WholeSettingEditor;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.event.Raided;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.platform.Platforms;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The message for each occasion that the channel's platform has. */
final class GreetingEditor implements SettingEditor<Greetings, Greeting> {

  private static final String UNPAID_GIFTS =
      "Kick also announces gifts whose payment failed, once for each attempt. They cannot be told apart, so they are thanked for too. ";

  private final SettingDeclaration<Greetings> declared;
  private final boolean hasRaids;
  private final boolean onKick;

  GreetingEditor(SettingDeclaration<Greetings> declared, Platforms platforms, Platform platform) {
    this.declared = declared;
    onKick = platform == Platform.KICK;
    hasRaids = !platforms.catalog(platform).topics(Raided.class).isEmpty();
  }

  static SettingEditor<Greetings, ?> options(SettingDeclaration<Greetings> declared) {
    return WholeSettingEditor.options(
        declared,
        all ->
            new ItemSummary(
                "Smallest tip",
                all.minTip() <= 1
                    ? "Every tip is thanked for."
                    : "Tips are thanked for from " + TextFormat.number(all.minTip()) + " on."),
        FormDefinition.of(Field.number("minTip", "Thank for tips from", "KICKs or Bits")));
  }

  @Override
  public Setting<Greetings> setting() {
    return Greetings.SETTING;
  }

  @Override
  public Map<String, Greeting> items(Greetings all) {
    Map<String, Greeting> items = new LinkedHashMap<>();
    Stream.of(GreetingType.values())
        .filter(type -> hasRaids || type != GreetingType.RAID)
        .forEach(type -> items.put(type.key(), all.on(type)));
    return items;
  }

  @Override
  public ItemSummary summary(String id, Greeting greeting) {
    String title =
        switch (type(id)) {
          case FOLLOW -> "New follower";
          case FOLLOW_FLOOD -> "Many followers at once";
          case SUBSCRIPTION -> "New subscriber";
          case RENEWAL -> "Renewed subscription";
          case GIFTS -> "Gifted subscriptions";
          case TIP -> "Tip";
          case RAID -> "Raid";
          case LIVE -> "Going live";
        };
    return new ItemSummary(title, greeting.text());
  }

  @Override
  public FormDefinition definition(String id) {
    return FormDefinition.of(
            Field.of(FieldType.MESSAGE, "text", "Message")
                .hint(
                    (type(id) == GreetingType.GIFTS && onKick ? UNPAID_GIFTS : "")
                        + "At first it was: "
                        + type(id).defaultText()),
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(type(id).variables());
  }

  @Override
  public Greetings with(Greetings all, String id, Greeting greeting) {
    Greetings after = all.with(type(id), greeting);
    InvalidInputException.ifAnyUnder("messages." + id + ".", declared.problems(after));
    return after;
  }

  private static GreetingType type(String id) {
    return Stream.of(GreetingType.values())
        .filter(each -> each.key().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
