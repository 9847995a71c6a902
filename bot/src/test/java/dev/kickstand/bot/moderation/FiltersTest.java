package dev.kickstand.bot.moderation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.json.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FiltersTest {
  @Test
  void readsAndWritesTheStoredFormat() {
    String stored =
        """
        {"rules":{"caps":{"enabled":true,"limit":80,"exempt":"vip","penalties":["delete","ban"],\
        "timeoutSeconds":60,"silent":false,"message":"shh"}},\
        "allowedLinks":["example.org"],"permitSeconds":30,"strikeMinutes":5}""";
    RuleSettings caps =
        new RuleSettings(
            true, 80, Level.VIP, List.of(Penalty.DELETE, Penalty.BAN), 60, false, "shh");
    Filters filters = new Filters(Map.of(Rule.CAPS, caps), List.of("example.org"), 30, 5);

    assertThat(Json.OWN.read(stored, Filters.class)).isEqualTo(filters);
    assertThat(Json.OWN.write(filters)).isEqualTo(stored);
    assertThat(Json.OWN.read("{\"entries\":[\"spam\"]}", WordList.class))
        .isEqualTo(new WordList(List.of("spam"), List.of()));
  }

  @Test
  void namesEachFieldThatIsWrong() {
    Filters filters =
        Filters.SETTING
            .defaults()
            .with(Rule.CAPS, rule -> rule.withLimit(100).withExempt(Level.EVERYONE))
            .with(Rule.LINKS, rule -> rule.withPenalties(List.of()).withTimeoutSeconds(0))
            .withAllowedLinks(List.of("example.org", "not a host"))
            .withPermitSeconds(0);

    assertThat(filters.problems())
        .containsOnlyKeys(
            "rules.caps.limit",
            "rules.caps.exempt",
            "rules.links.penalties",
            "rules.links.timeoutSeconds",
            "allowedLinks[1]",
            "permitSeconds")
        .containsEntry("rules.caps.limit", "must be from 10 to 99 percent capitals")
        .containsEntry("allowedLinks[1]", "must be a host such as example.com");
  }

  @Test
  void theDefaultsAreFitToStore() {
    assertThat(Chats.with(Rule.values()).settings().get(Filters.SETTING).problems()).isEmpty();
  }
}
