package dev.kickstand.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.platform.SubscriptionApi.State;
import dev.kickstand.platform.SubscriptionApi.Subscription;
import dev.kickstand.platform.Topic;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionPlanTest {
  private static final Topic CHAT = new Topic("chat", "1");

  /** Subscriptions are named by their place in the list, and listed oldest first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                        | true  | ''
      WORKING                   | false | ''
      WORKING WORKING WORKING   | false | 1 2
      BROKEN WORKING            | false | 0
      BROKEN BROKEN             | true  | 0 1
      PENDING                   | false | ''
      OUTDATED                  | true  | ''
      OUTDATED BROKEN           | true  | 1
      OUTDATED PENDING          | false | ''
      OUTDATED WORKING          | false | 0
      RETIRED                   | false | ''
      """)
  void whatDeliversStaysUntilItsSuccessorDoes(String states, boolean creates, String deletes) {
    List<Subscription> listed = new ArrayList<>();
    Pattern.compile("\\w+")
        .matcher(states)
        .results()
        .forEach(
            state ->
                listed.add(
                    new Subscription(
                        Integer.toString(listed.size()),
                        ChannelId.kick(1),
                        CHAT,
                        State.valueOf(state.group()),
                        Instant.ofEpochSecond(listed.size()))));
    Collections.reverse(listed);

    SubscriptionPlan plan = SubscriptionPlan.of(listed, Set.of(CHAT), topic -> true);

    assertThat(plan.create().contains(CHAT)).isEqualTo(creates);
    assertThat(String.join(" ", plan.delete())).isEqualTo(deletes);
  }
}
