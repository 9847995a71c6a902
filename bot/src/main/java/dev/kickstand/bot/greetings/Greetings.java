package dev.kickstand.bot.greetings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.handler.Setting;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a channel says on each {@link GreetingType}.
 *
 * @param messages by the occasion's key; one that is absent has its default
 * @param minTip the fewest KICKs or Bits that are thanked for
 */
public record Greetings(Map<String, Greeting> messages, long minTip) {
  public static final Setting<Greetings> SETTING =
      new Setting<>("greetings", Greetings.class, new Greetings(Map.of(), 0));

  /** One message. Turning it off keeps its text. */
  public record Greeting(String text, boolean disabled) {
    public Greeting {
      text = requireNonNullElse(text, "");
    }
  }

  /** Defaults are filled in, so that an export shows what there is to edit. */
  public Greetings {
    Map<String, Greeting> all = new LinkedHashMap<>();
    for (GreetingType type : GreetingType.values()) {
      all.put(type.key(), new Greeting(type.defaultText(), false));
    }
    all.putAll(messages == null ? Map.of() : Map.copyOf(messages));
    messages = Collections.unmodifiableMap(all);
  }

  public Greeting on(GreetingType type) {
    return requireNonNull(messages.get(type.key()));
  }

  public Greetings with(GreetingType type, Greeting greeting) {
    Map<String, Greeting> changed = new HashMap<>(messages);
    changed.put(type.key(), greeting);
    return new Greetings(changed, minTip);
  }

  public Map<String, String> problems(Variables variables) {
    Problems problems = new Problems().require(minTip >= 0, "minTip", "cannot be negative");
    Set<String> unknown = new TreeSet<>(messages.keySet());
    for (GreetingType type : GreetingType.values()) {
      Greeting greeting = on(type);
      String field = "messages." + type.key() + ".text";
      problems
          .require(greeting.disabled() || !greeting.text().isBlank(), field, "is empty")
          .ifAny(field, variables.problemIn(greeting.text(), type.variables()));
      unknown.remove(type.key());
    }
    unknown.forEach(key -> problems.require(false, "messages." + key, "is no occasion"));
    return problems.byField();
  }
}
