package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.kickstand.api.Deadline;
import dev.kickstand.handler.DeferredText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every request goes to a server that the test has started on loopback. */
class FetchTest {
  private final ScriptedBot bot = new ScriptedBot();
  private final Site site = new Site();
  private final Site other = new Site();

  /** Answers with the query's own text, unless the path has a handler. */
  private static final class Site {
    final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
    final Map<String, HttpHandler> paths = new ConcurrentHashMap<>();
    final HttpServer server;
    final String origin;

    Site() {
      try {
        server =
            HttpServer.create(
                new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      origin = "http://127.0.0.1:" + server.getAddress().getPort();
      server.createContext(
          "/",
          exchange -> {
            requests.add(exchange);
            paths
                .getOrDefault(
                    exchange.getRequestURI().getPath(), body("at " + exchange.getRequestURI()))
                .handle(exchange);
          });
      server.start();
    }
  }

  @BeforeEach
  void exceptTheFirstSite() {
    bot.privateOrigins.add(URI.create(site.origin));
  }

  @AfterEach
  void stop() {
    site.server.stop(0);
    other.server.stop(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      textBlock =
          """
      $(urlfetch SITE/a?b=(c)) ⇒ ¬¬ ⇒ at /a?b=(c)
      ${customapi.SITE/a} ${urlfetch "SITE/b c"} ⇒ ¬¬ ⇒ at /a at /b%20c
      $(customapi SITE/$(channel)/$(touser)?q=$(query)) ⇒ a&b=c #d ⇒ at /Streamer/a%26b%3Dc?q=a%26b%3Dc%20%23d
      $(urlfetch SITE/?q=$(querystring)) ⇒ a b ⇒ at /?q=a+b
      $(urlfetch SITE/a/$(1)/b) ⇒ ../.. ⇒ at /a/..%2F../b
      $(eval const data = $(urlfetch json SITE/json); data.name + ' has ' + data.wins[1]) ⇒ ¬¬ ⇒ Zoë has 7
      $(eval JSON.parse(`$(urlfetch json SITE/json)`).wins.length) ⇒ ¬¬ ⇒ 2
      $(eval $(urlfetch json SITE/missing).error) ⇒ ¬¬ ⇒ urlfetch was answered with status 404
      $(urlfetch SITE/$(eval 1 + 1)) ⇒ ¬¬ ⇒ at /2
      $(urlfetch $(eval 'SITE/' + $(1) * 2)) ⇒ 4 ⇒ at /8
      $(math $(urlfetch SITE/number) ^ 2) ⇒ ¬¬ ⇒ 81
      Rank: $(urlfetch SITE/missing) ⇒ ¬¬ ⇒ Rank: (urlfetch was answered with status 404)
      """)
  void answers(String response, String input, String expected) {
    site.paths.put("/json", body("{\"name\": \"Zoë\", \"wins\": [3, 7]}"));
    site.paths.put("/number", body("9\n"));
    site.paths.put("/missing", exchange -> exchange.sendResponseHeaders(404, -1));

    assertThat(bot.answer(response.replace("SITE", site.origin), input)).isEqualTo(expected);
  }

  @Test
  void isAGetWithNightbotsHeaders() {
    fetch("/");

    HttpExchange request = site.requests.get(0);
    assertThat(request.getRequestMethod()).isEqualTo("GET");
    assertThat(request.getRequestHeaders().getFirst("Nightbot-User"))
        .matches("name=ann&displayName=Ann&provider=kick&providerId=\\d+&userLevel=everyone");
    assertThat(request.getRequestHeaders().getFirst("Nightbot-Channel"))
        .matches("name=streamer&displayName=Streamer&provider=kick&providerId=\\d+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '¬',
      value = {
        "$(count) ${user} ⇒ $(count) ${user}",
        "!ban Ann ⇒ “!ban Ann”",
        "¬\uFEFF /ban\r\nAnn¬ ⇒ “/ban Ann”"
      })
  void aBodyIsNeitherATemplateNorACommand(String body, String said) {
    site.paths.put("/", body(body));

    assertThat(fetch("/")).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$(urlfetch json SITE/) | abab",
        "$(urlfetch SITE/) | const twice",
        "$(urlfetch json SITE/?$(1)) | const twice",
        "$(urlfetch json SITE/?$(querystring)) | const twice",
        "const a = $(urlfetch json SITE/); a | const twice"
      })
  void aBodyIsRunOnlyAsAStatementFromAnAddressThatIsWrittenOut(String script, String expected) {
    site.paths.put("/", body("const twice = word + word;\r\n// of the caller's\r\ntwice"));

    assertThat(
            bot.answer(
                "$(eval const word = '$(1)'; " + script.replace("SITE", site.origin) + ")", "ab"))
        .startsWith(expected);
  }

  @Test
  void onlyJsonMayHaveFourHundredCharacters() {
    site.paths.put("/399", body("😀".repeat(399)));
    site.paths.put("/400", body("a".repeat(400)));

    assertThat(fetch("/399")).isEqualTo("😀".repeat(399));
    assertThat(fetch("/400")).isEqualTo("(urlfetch needs an answer of less than 400 characters)");
    assertThat(bot.answer("$(eval $(urlfetch json %s/400).length)".formatted(site.origin), ""))
        .isEqualTo("400");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEndlessBodyIsGivenUp(boolean compressed) {
    site.paths.put(
        "/",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Encoding", compressed ? "gzip" : "identity");
          exchange.sendResponseHeaders(200, 0);
          OutputStream out =
              compressed
                  ? new GZIPOutputStream(exchange.getResponseBody(), true)
                  : exchange.getResponseBody();
          while (true) {
            out.write(new byte[65_536]);
            out.flush();
          }
        });

    assertThat(fetch("/")).isEqualTo("(urlfetch was answered with more than 512 KiB)");
  }

  @Test
  void aServerThatNeverAnswersIsGivenUpAtTheDeadline() {
    site.paths.put("/", exchange -> {});
    DeferredText.Fetch fetch =
        new DeferredText.Fetch(new DeferredText.Plain(""), List.of(site.origin), false, Map.of());

    assertThatThrownBy(
            () ->
                new Fetcher(new GuardedClients(InetAddress::getAllByName))
                    .get(
                        site.origin,
                        fetch,
                        bot.privateOrigins,
                        Deadline.after(Duration.ofMillis(300))))
        .hasMessage("urlfetch took too long");
  }

  @Test
  void followsThreeRedirects() {
    IntStream.rangeClosed(1, 4)
        .forEach(hops -> site.paths.put("/r/" + hops, redirect(Integer.toString(hops - 1))));

    assertThat(fetch("/r/3")).isEqualTo("at /r/0");
    assertThat(fetch("/r/4")).isEqualTo("(urlfetch was redirected more than 3 times)");
  }

  @Test
  void aPrivateAddressIsRefusedByItselfByANameAndAfterARedirect() {
    String named = other.origin.replace("127.0.0.1", "looks-public.test");
    bot.hosts.add("looks-public.test");
    site.paths.put("/away", redirect(other.origin));
    site.paths.put("/named", redirect(named));

    assertThat(
            Stream.of(other.origin, named, site.origin + "/away", site.origin + "/named")
                .map(url -> bot.answer("$(urlfetch " + url + ")", "")))
        .containsOnly("(urlfetch may only reach public addresses)");
    assertThat(other.requests).isEmpty();
  }

  @Test
  void connectsToTheAddressThatItJudged() {
    String named = other.origin.replace("127.0.0.1", "known-once.test");
    bot.hosts.add("known-once.test");
    bot.privateOrigins.add(URI.create(named));

    assertThat(bot.answer("$(urlfetch " + named + "/a)", "")).isEqualTo("at /a");
    assertThat(bot.resolved).containsExactly("known-once.test");
  }

  @Test
  void aViewerCannotChooseTheHost() {
    bot.privateOrigins.add(URI.create(other.origin));
    String port = ":" + other.server.getAddress().getPort();

    assertThat(List.of(bot.save("$(urlfetch $(query))"), bot.save("$(urlfetch http://$(1)/a)")))
        .allMatch(answer -> answer.contains("whose host is written out"));
    assertThat(bot.answer("$(urlfetch " + site.origin + "$(1))", "@127.0.0.1" + port))
        .startsWith("(urlfetch ");
    assertThat(bot.answer("$(urlfetch http://127.0.0.1$(1))", port)).startsWith("(urlfetch ");
    assertThat(bot.answer("$(urlfetch $(eval '$(1)' || '" + site.origin + "'))", other.origin))
        .isEqualTo("(urlfetch may only reach a host that the command names)");
    assertThat(other.requests).isEmpty();
  }

  private String fetch(String path) {
    return bot.answer("$(urlfetch " + site.origin + path + ")", "");
  }

  private static HttpHandler body(String text) {
    return exchange -> {
      exchange.sendResponseHeaders(200, 0);
      try (OutputStream out = exchange.getResponseBody()) {
        out.write(text.getBytes(UTF_8));
      }
    };
  }

  private static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      exchange.sendResponseHeaders(302, -1);
    };
  }
}
