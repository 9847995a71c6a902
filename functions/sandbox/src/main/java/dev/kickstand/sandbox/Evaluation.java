package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.api.Deadline;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.handler.DeferredText.Fetch;
import dev.kickstand.handler.DeferredText.Joined;
import dev.kickstand.handler.DeferredText.Plain;
import dev.kickstand.handler.DeferredText.Script;
import dev.kickstand.handler.DeferredText.UrlEncoded;
import dev.kickstand.http.Limits;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One request's way through its text, from left to right and from the inside out. */
final class Evaluation {
  private static final int MAX_RESULT = 2000;

  private final SandboxRequest request;
  private final ScriptRunner scripts;
  private final Fetcher fetcher;
  private final RandomGenerator random;
  private final Deadline deadline = Deadline.after(SandboxRequest.BUDGET);
  private final List<String> problems = new ArrayList<>();

  Evaluation(SandboxRequest request, ScriptRunner scripts, Fetcher fetcher) {
    this.request = request;
    this.scripts = scripts;
    this.fetcher = fetcher;
    this.random = new SplittableRandom(request.seed());
  }

  SandboxResult result() {
    return new SandboxResult(Limits.cut(orProblem(request.text()), MAX_RESULT), problems);
  }

  /** At the top, a part that fails leaves the rest of the message. */
  private String orProblem(DeferredText text) {
    if (text instanceof Joined joined) {
      return joined.parts().stream().map(this::orProblem).collect(joining());
    }
    try {
      return of(text);
    } catch (PartFailedException e) {
      problems.add(e.getMessage());
      return "(" + e.getMessage() + ")";
    }
  }

  private String of(DeferredText text) throws PartFailedException {
    if (text instanceof Joined joined) {
      StringBuilder all = new StringBuilder();
      for (DeferredText part : joined.parts()) {
        all.append(of(part));
      }
      return all.toString();
    } else if (text instanceof UrlEncoded encoded) {
      return encoded(of(encoded.text()));
    } else if (text instanceof Script script) {
      List<ScriptValue> values = new ArrayList<>();
      for (DeferredText value : script.values()) {
        values.add(forScript(value));
      }
      return scripts.run(script.code(), values, random, deadline);
    } else if (text instanceof Fetch fetch) {
      return fetcher.get(of(fetch.url()), fetch, request.privateOrigins(), deadline);
    }
    return ((Plain) text).text();
  }

  /** Published scripts look for the field {@code error} in what a fetch gave them. */
  private ScriptValue forScript(DeferredText value) throws PartFailedException {
    if (!(value instanceof Fetch fetch)) {
      return ScriptValue.typed(of(value));
    }
    try {
      // Only from an address that no viewer has had a part in.
      return ScriptValue.fetched(of(value), fetch.json() && fetch.url() instanceof Plain);
    } catch (PartFailedException e) {
      problems.add(e.getMessage());
      return ScriptValue.failed(e.getMessage());
    }
  }

  /** Dots alone would be a step up in the path. */
  private static String encoded(String text) {
    return text.matches("\\.+")
        ? text.replace(".", "%2E")
        : URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
