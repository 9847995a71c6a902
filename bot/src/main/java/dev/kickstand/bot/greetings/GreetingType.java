package dev.kickstand.bot.greetings;

import dev.kickstand.bot.text.Words;
import java.util.Locale;
import java.util.Set;

/** Something that the bot greets, with its default message and the variables that it adds. */
public enum GreetingType {
  FOLLOW("Thanks for the follow, $(user)!"),
  /** Follows that came too fast to be thanked one by one. */
  FOLLOW_FLOOD("Thanks for the follow, $(names)!", "names", "amount"),
  SUBSCRIPTION("Thanks for subscribing, $(user)!"),
  RENEWAL("Thanks for resubscribing, $(user)! That makes $(months) months.", "months"),
  GIFTS("Thanks for gifting $(gifts), $(user)!", "gifts", "amount", "names"),
  TIP("Thanks for the $(amount) $(currency), $(user)!", "amount", "currency", "message"),
  RAID("Welcome, $(user) and your raid of $(viewers)!", "viewers"),
  LIVE("$(channel) is live!");

  private final String defaultText;
  private final String variables;

  GreetingType(String defaultText, String... variables) {
    this.defaultText = defaultText;
    this.variables = String.join(" ", variables);
  }

  public String defaultText() {
    return defaultText;
  }

  public Set<String> variables() {
    return Set.copyOf(Words.of(variables));
  }

  /** Its name in settings: {@code follow-flood}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
