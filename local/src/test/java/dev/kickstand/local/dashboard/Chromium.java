package dev.kickstand.local.dashboard;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.dashboard.page.Assets;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The Chromium on PATH, for one test class. It can reach nothing but this machine. */
final class Chromium implements ExecutionCondition, BeforeAllCallback, AfterAllCallback {
  private static final String AXE = Assets.read(Chromium.class, "/axe.min.js");
  private static final String RUN_AXE =
      """
  const [rules, done] = arguments;
  axe.run({ runOnly: rules.length ? rules : undefined, preload: false, resultTypes: ["violations"] }).then(
    result => done(result.violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`))),
    error => done([String(error)]));""";

  private final Optional<File> binary =
      onPath("chromium-headless-shell").or(() -> onPath("chromium", "chromium-browser"));
  private final Optional<File> driverBinary = onPath("chromedriver");
  private ChromeDriverService service;
  private RemoteWebDriver driver;

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (binary.isPresent() && driverBinary.isPresent()) {
      return ConditionEvaluationResult.enabled("Chromium was found");
    }
    String reason = "Skipping the browser tests: chromium and chromedriver are not both on PATH.";
    System.err.println(reason);
    return ConditionEvaluationResult.disabled(reason);
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driverBinary.orElseThrow())
            .usingAnyFreePort()
            .build();
    service.start();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(binary.orElseThrow())
            .addArguments(
                "--headless=new",
                // Its sandbox does not start as root, which is how containers run the tests.
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
                "--window-size=1280,900");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    driver = new RemoteWebDriver(service.getUrl(), options, false);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    try {
      Optional.ofNullable(driver).ifPresent(Chromium::quit);
    } finally {
      Optional.ofNullable(service).ifPresent(ChromeDriverService::stop);
    }
  }

  /** Debian starts the headless shell from a script, and chromedriver ends only that script. */
  private static void quit(RemoteWebDriver driver) {
    Map<?, ?> chrome = (Map<?, ?>) driver.getCapabilities().getCapability("chrome");
    String profile = "--user-data-dir=" + chrome.get("userDataDir");
    List<ProcessHandle> processes =
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.info().commandLine().orElse("").contains(profile))
            .toList();
    try {
      driver.quit();
    } finally {
      processes.forEach(ProcessHandle::destroy);
    }
  }

  RemoteWebDriver driver() {
    return driver;
  }

  void open(URI address) {
    driver.get(address.toString());
  }

  /** Waits for it to be there. */
  WebElement find(String selector) {
    return patiently().until(() -> driver.findElement(By.cssSelector(selector)), Objects::nonNull);
  }

  void type(String selector, String text) {
    WebElement field = find(selector);
    field.clear();
    field.sendKeys(text);
  }

  /** Waits until the element shows all these texts. */
  void expect(String selector, String... texts) {
    patiently()
        .untilAsserted(
            () ->
                assertThat(driver.findElement(By.cssSelector(selector)).getText()).contains(texts));
  }

  /** Script errors and what the content security policy blocked, since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(entry -> entry.getMessage())
        .filter(message -> !message.contains("responded with a status"))
        .toList();
  }

  /** A window cannot be made as narrow as a phone, so the page is told its size. */
  void resize(int width) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  void preferDark(boolean dark) {
    devTools(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
  }

  /** What axe finds wrong with the page, by these rules or else by all of its usual ones. */
  List<String> violations(String... rules) {
    if (!Boolean.TRUE.equals(driver.executeScript("return 'axe' in window"))) {
      driver.executeScript(AXE);
    }
    List<?> found = (List<?>) requireNonNull(driver.executeAsyncScript(RUN_AXE, List.of(rules)));
    return found.stream().map(String::valueOf).toList();
  }

  /** Runs a script in each later page, before the page's own. */
  void prepare(String script) {
    devTools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
  }

  private void devTools(String name, Map<String, ?> parameters) {
    Object command = Map.of("cmd", name, "params", parameters);
    URI address =
        URI.create(service.getUrl() + "/session/" + driver.getSessionId() + "/goog/cdp/execute");
    HttpResponse<String> answer =
        new Browser()
            .send(
                HttpRequest.newBuilder(address)
                    .POST(HttpRequest.BodyPublishers.ofString(Json.OWN.write(command))));
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
  }

  /** While a page loads, its elements are missing or stale. */
  private static ConditionFactory patiently() {
    return TestStack.eventually()
        .pollInSameThread()
        .atMost(Duration.ofSeconds(30))
        .ignoreExceptionsInstanceOf(WebDriverException.class);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
