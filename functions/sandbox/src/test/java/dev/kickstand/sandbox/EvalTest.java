package dev.kickstand.sandbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.testkit.Outcome;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvalTest {
  private final ScriptedBot bot = new ScriptedBot();

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      textBlock =
          """
      $(eval 6 * 7) ⇒ 42
      ${eval const a = [1, 2, 3]; let sum = 0; a.forEach(n => { sum += n }); sum} ⇒ 6
      $(eval const name = 'x'; `${name.toUpperCase()} ${1 + 1} ${`(${name}`}`) ⇒ X 2 (x
      $(eval "a)b".replace(/\\)/g, '(') + ':)' + "'") after ⇒ a(b:)' after
      $(eval /[/)'"]/.test('"') ? 4 / 2 / 1 : 0 /* it's ) here */) ⇒ 2
      $(eval JSON.parse('{"a": [1, {"b": 2}]}').a[1].b) ⇒ 2
      $(eval new Date('2027-03-04T05:06:07Z').getUTCDay() + Math.max(...[1, 5])) ⇒ 9
      $(eval let s = ''; for (const c of 'ab') { const d = c + c; s += d } s) ⇒ aabb
      $(eval let s = ''; for (const k in {a: 1, b: 2}) s += k; s) ⇒ ab
      $(eval let s = 0; for (let i = 1; i < 4; i++) { const n = i * 2; s += n } s) ⇒ 12
      $(eval if (true) { const a = 1 } else { const a = 2 }; const a = 3; a) ⇒ 3
      $(eval const [a, b] = [1, 2], {c} = {c: 3}; [...[a, b], c].join('-')) ⇒ 1-2-3
      $(eval const a = [1]; a.push(0, ...[2, 3], ...'4'); function f(...all) { return all.join('') } `${f(...a.map(n => Math.min(...[n, 3])))}`) ⇒ 10233
      $(eval 'const a, f(...b)' + ({const: 1}).const + `const b` + '$(user)'.concat(...['$(user)'])) ⇒ const a, f(...b)1const bAnnAnn
      $(eval const f = (a, b = 2) => a + b; f(1)) ⇒ 3
      $(eval ({a: null}).a?.b ?? 'none') ⇒ none
      $(eval '5'.padStart(3, '0') + 'a-a'.replaceAll('a', 'b') + [1, [2]].flat().at(-1) + 2 ** 3) ⇒ 005b-b28
      $(eval Object.entries({...{a: 1}, b: 2}).map(([k, v]) => k + v).join()) ⇒ a1,b2
      $(eval 'a1'.match(/(?<=a)(?<n>\\d)/).groups.n) ⇒ 1
      $(eval [...new Set([1, 1, 2])].length + decodeURIComponent('%20x')) ⇒ 2 x
      $(eval (1234567.891).toLocaleString() + ' ' + (1234.5).toLocaleString('de-DE')) ⇒ 1,234,567.891 1.234,5
      $(eval new Date(0).toLocaleTimeString('en-US', {timeZone: 'Asia/Tokyo', hour12: false})) ⇒ 09:00:00
      $(eval new Date(0).toLocaleDateString('en-US', {weekday: 'long', month: 'long', day: 'numeric'})) ⇒ Thursday, January 1
      $(eval ({a: [1]})) $(eval [1, 2]) ⇒ {"a":[1]} 1,2
      [$(eval undefined)$(eval null)] ⇒ []
      $(eval '$(user) ' + $(count) * 2 + ' $(eval 1 + 1)') ⇒ Ann 2 2
      $(1|$(eval 'nobody')) $(random.pick $(eval 1) $(eval 2 - 1)) $(querystring $(eval 'a&b')) ⇒ nobody 1 a%26b
      $(eval '$' + '(user)') ⇒ $(user)
      $(eval '!ban Ann') ⇒ “!ban Ann”
      $(eval '/ban Ann') ⇒ “/ban Ann”
      $(eval 'a\\nb\\u0000c') ⇒ a b c
      """)
  void answers(String response, String expected) {
    assertThat(bot.answer(response, "")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      textBlock =
          """
      $(eval "$(query)".toUpperCase()) ⇒ a"+1+"b ⇒ A"+1+"B
      $(eval '$(query)'.length) ⇒ '+1+'\\ ⇒ 6
      $(eval `$(query)`) ⇒ ${1+1}`+` $(count) ⇒ ${1+1}`+` $(count)
      $(eval decodeURIComponent(`$(querystring)`)) ⇒ it's & "b" ⇒ it's & "b"
      $(eval $(query)) ⇒ 1+1 ⇒ 1+1
      $(eval $(1) + $(2)) ⇒ 2 -3.5 ⇒ -1.5
      $(eval typeof $(1)) ⇒ Math ⇒ string
      $(eval /^$(1)$/.test('ab')) ⇒ a. ⇒ false
      $(eval 1 /* $(query) */) ⇒ */ + 1 /* ⇒ 1
      $(eval '$(1)' || 'none') ⇒ ¬¬ ⇒ none
      $(eval '$(query)') ⇒ !settitle mine ⇒ “!settitle mine”
      """)
  void aViewersTextStaysAValue(String response, String input, String expected) {
    assertThat(bot.answer(response, input)).isEqualTo(expected);
  }

  @Test
  void anyTextComesBackFromAnyKindOfString() {
    List<String> scraps =
        List.of(
            "'",
            "\"",
            "`",
            "\\",
            "${",
            "}",
            ")",
            "(",
            "/",
            "*",
            "+",
            ";",
            "$value0$",
            "$(user)",
            "é",
            "😀",
            "x",
            "1");
    bot.save("=$(eval ['$(1)', \"$(1)\", `$(1)`, `${'$(1)'}`, '' + $(1)].join(' '))");
    Random random = new Random(5);
    for (int round = 0; round < 100; round++) {
      String typed =
          random
              .ints(1 + random.nextInt(8), 0, scraps.size())
              .mapToObj(scraps::get)
              .collect(joining());
      assertThat(bot.call(typed)).isEqualTo("=" + String.join(" ", Collections.nCopies(5, typed)));
      bot.channel.advance(Duration.ofSeconds(1));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java",
        "Packages",
        "JavaImporter",
        "JavaAdapter",
        "getClass",
        "XML",
        "load",
        "readFile",
        "require",
        "process",
        "fetch"
      })
  void hasNoWayOut(String name) {
    assertThat(bot.answer("$(eval typeof " + name + ")", "")).isEqualTo("undefined");
  }

  @Test
  void anErrorCarriesNoJavaObject() {
    assertThat(
            bot.answer(
                "$(eval try { null.a } catch (e) { typeof e.rhinoException + typeof e.javaException })",
                ""))
        .isEqualTo("undefinedundefined");
  }

  @Test
  void oneScriptLeavesNothingForTheNext() {
    assertThat(bot.answer("$(eval Array.prototype.a = a = 1) $(eval typeof a + typeof [].a)", ""))
        .isEqualTo("1 undefinedundefined");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      textBlock =
          """
      for (;;) try { for (;;); } catch (e) {} finally { continue } ⇒ eval took more than a second
      /(a+)+b/.test('a'.repeat(60)) ⇒ eval took more than a second
      const f = () => f() + 1; f() ⇒ eval failed: Exceeded maximum stack depth
      nothing.here ⇒ eval failed: ReferenceError: "nothing" is not defined.
      1 +* 2 ⇒ eval failed: syntax error
      """)
  void aFailureIsNamedAndLeavesTheRestOfTheMessage(String script, String problem) {
    assertThat(bot.answer("A $(eval " + script + ") B", "")).isEqualTo("A (" + problem + ") B");
  }

  @Test
  void aLongResultIsCut() {
    assertThat(bot.answer("$(eval 'a'.repeat(1e6))", "")).hasSize(1500);
  }

  @Test
  void chanceDiffersFromCallToCall() {
    bot.save("$(eval const all = ['heads', 'tails']; all[Math.floor(Math.random() * all.length)])");

    assertThat(Stream.generate(() -> bot.call("")).limit(20).distinct())
        .containsExactlyInAnyOrder("heads", "tails");
  }

  @Test
  void aChannelHasSoManyCallsAMinuteAndItsOtherCommandsGoOn() {
    bot.save("$(eval 'ok')");

    assertThat(Stream.generate(() -> bot.call("")).limit(120)).containsOnly("ok");
    Outcome refused = bot.channel.chat("!t");
    assertThat(refused.said()).isEmpty();
    assertThat(refused.notes()).anyMatch(note -> note.action().equals("answer-dropped"));
    assertThat(bot.channel.chat("!ping").said()).containsExactly("Pong!");

    bot.channel.advance(Duration.ofMinutes(1));
    assertThat(bot.call("")).isEqualTo("ok");
  }
}
