package dev.kickstand.bot.supporters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.supporters.Supporters.Kind;
import dev.kickstand.handler.Features;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SupportersTest {
  private final TestChannel channel =
      TestChannel.kick(Features.of(List.of(new SupportersFeature())));

  private List<String> kept(Kind kind) {
    return Supporters.in(channel.asChannel().memory(), kind).stream()
        .map(each -> (each.name() + " " + each.detail()).strip())
        .toList();
  }

  @Test
  void theLatestFiveAreKeptNewestFirst() {
    Stream.of("a", "b", "c", "d", "e", "f")
        .forEach(name -> channel.deliver(channel.events().follow(name)));

    assertThat(kept(Kind.FOLLOWS)).containsExactly("f", "e", "d", "c", "b");
    assertThat(kept(Kind.TIPS)).isEmpty();
  }

  @Test
  void aRetryListsNobodyTwice() {
    channel.crashOnce(SupportersFeature.HANDLERS + "Tipped");

    channel.deliver(channel.events().tip("Ann", 100, ""));

    assertThat(kept(Kind.TIPS)).containsExactly("Ann 100 KICKs");
  }
}
