package dev.kickstand.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.event.Tick;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
  private record Declared(
      String name, int order, boolean isReplaceable, Set<String> excludes, Consumer<App> declare)
      implements Feature {
    @Override
    public void register(App app) {
      declare.accept(app);
    }
  }

  private static Feature handling(String name, int order) {
    return new Declared(
        name, order, false, Set.of(), app -> app.on(Tick.class, name, (tick, channel) -> {}));
  }

  private static Feature own(String name, Consumer<App> declare) {
    return new Declared(name, 10, false, Set.of(), declare);
  }

  private static Consumer<App> command(String name, String description, String... aliases) {
    return app ->
        app.command(ChatCommand.named(name, description).aliases(aliases).does(call -> {}));
  }

  private static final Feature RUNNER =
      new Declared("runner", 99, false, Set.of(), App::takeCommands);

  @Test
  void handlersGoByOrderAndThenByName() {
    App app = Features.of(List.of(handling("c", 5), handling("a", 7), handling("b", 5)));

    assertThat(app.registrations()).map(Registration::name).containsExactly("b", "c", "a");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void whatIsReplaceableGivesWayWhicheverComesFirst(int order) {
    Feature stock =
        new Declared(
            "stock",
            order,
            true,
            Set.of(),
            command("!a", "stock").andThen(command("!b", "stock", "!c", "!d")));

    App app = Features.of(List.of(stock, own("own", command("!a", "own", "!c")), RUNNER));

    assertThat(app.commands())
        .map(each -> each.name() + each.aliases() + each.description())
        .containsExactlyInAnyOrder("!a[!c]own", "!b[!d]stock");
  }

  @ParameterizedTest
  @MethodSource
  void aMistakeIsNamed(String message, List<Feature> features) {
    assertThatThrownBy(() -> Features.of(features)).hasMessageContaining(message);
  }

  static Stream<Arguments> aMistakeIsNamed() {
    Setting<String> setting = new Setting<>("s", String.class, "");
    Consumer<App> variable = app -> app.variable(Variable.of("v", "", use -> ""));
    return Stream.of(
        mistake("two features are named 'a'", handling("a", 1), handling("a", 2)),
        mistake("not 'My Feature'", handling("My Feature", 1)),
        mistake(
            "'a' excludes 'gmaes', which is none of [a]",
            new Declared("a", 1, false, Set.of("gmaes"), app -> {})),
        mistake(
            "'b' cannot be registered: two commands are named '!x'",
            own("a", command("!x", "")),
            own("b", command("!y", "", "!x"))),
        mistake("two variables are named 'v'", own("a", variable), own("b", variable)),
        mistake(
            "two settings are named 's'",
            own("a", app -> List.of(1, 2).forEach(i -> app.setting(setting, "S", "")))),
        mistake(
            "'n' needs a default",
            own("a", app -> app.setting(new Setting<>("n", String.class, null), "N", ""))),
        mistake("not 'hello'", own("a", command("hello", ""))),
        mistake("not '$(v)'", own("a", app -> Variable.of("$(v)", "", use -> ""))),
        mistake(
            "whole seconds",
            own("a", app -> ChatCommand.named("!x", "").cooldown(Duration.ofMillis(500)))),
        mistake("nothing runs !x", own("a", command("!x", ""))),
        mistake(
            "!x comes too late",
            RUNNER,
            new Declared("a", 100, false, Set.of(), command("!x", ""))));
  }

  private static Arguments mistake(String message, Feature... features) {
    return Arguments.of(message, List.of(features));
  }
}
