package dev.kickstand.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Sends one request, once, within the deadline. */
public final class Transport {
  public static final Duration TIMEOUT = Duration.ofSeconds(8);

  /** Kick's firewall has blocked stock user agents. */
  private static final String USER_AGENT = "Kickstand/0.1";

  private static final Duration SHORTEST_TRY = Duration.ofMillis(200);

  private final Supplier<HttpClient> client;
  private final Deadline deadline;
  private final CallPolicy policy;
  private final UnaryOperator<Call> route;

  /** The client is asked for only when a call is made: building one is slow on a cold start. */
  public Transport(Supplier<HttpClient> client, Deadline deadline) {
    this(client, deadline, CallPolicy.NONE, UnaryOperator.identity());
  }

  private Transport(
      Supplier<HttpClient> client,
      Deadline deadline,
      CallPolicy policy,
      UnaryOperator<Call> route) {
    this.route = route;
    this.policy = policy;
    this.client = client;
    this.deadline = deadline;
  }

  /** For a platform client outside a stack. It has no deadline. */
  public static Transport standalone() {
    return new Transport(Transport::sharedClient, Deadline.none());
  }

  public static HttpClient sharedClient() {
    return Shared.HTTP;
  }

  public static HttpClient newClient() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .connectTimeout(Duration.ofSeconds(3))
        .build();
  }

  public Deadline deadline() {
    return deadline;
  }

  public Transport within(Deadline other) {
    return new Transport(client, other, policy, route);
  }

  public Transport under(CallPolicy other) {
    return new Transport(client, deadline, other, route);
  }

  /**
   * Changes where each call is sent. Its reply and its errors still name the call as it was made.
   */
  public Transport routed(UnaryOperator<Call> other) {
    return new Transport(client, deadline, policy, other);
  }

  boolean followsRedirects() {
    return client.get().followRedirects() != HttpClient.Redirect.NEVER;
  }

  CallPolicy policy() {
    return policy;
  }

  /**
   * Returns the answer whatever its status.
   *
   * @throws ApiException if no answer came
   */
  public Reply send(Call call) {
    if (!deadline.allows(SHORTEST_TRY) || Thread.currentThread().isInterrupted()) {
      throw new ApiException.TryLater(call.toString(), 0, "no time was left to make the call");
    }
    Duration timeout = deadline.within(() -> TIMEOUT).remaining();
    // A request's own timeout ends at the headers; waiting on the future covers the body too.
    Future<HttpResponse<String>> pending =
        client
            .get()
            .sendAsync(request(route.apply(call)), HttpResponse.BodyHandlers.ofString(UTF_8));
    long start = System.nanoTime();
    try {
      Duration slowAfter = policy.slowAfter();
      if (slowAfter.compareTo(timeout) < 0
          && !answered(pending, slowAfter)
          && !policy.mayWaitLonger()) {
        timeout = slowAfter;
      }
      HttpResponse<String> response =
          pending.get(timeout.toNanos() - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
      return new Reply(call, response.statusCode(), response.headers(), response.body());
    } catch (ExecutionException e) {
      ApiException failure =
          neverLeft(e.getCause())
              ? new ApiException.TryLater(
                  call.toString(), 0, "cannot connect to " + call.uri().getAuthority())
              : unanswered(call, "the connection broke");
      // For the log. The JDK's own message can quote the answer, and that a credential.
      failure.initCause(new IOException(call.redact(String.valueOf(e.getCause()))));
      throw failure;
    } catch (TimeoutException e) {
      throw unanswered(call, "no answer within " + timeout.toMillis() + " ms");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unanswered(call, "the wait was interrupted");
    } finally {
      pending.cancel(true);
    }
  }

  private static boolean answered(Future<?> pending, Duration within)
      throws ExecutionException, InterruptedException {
    try {
      pending.get(within.toNanos(), TimeUnit.NANOSECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    }
  }

  private static HttpRequest request(Call call) {
    String body = call.body();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(call.uri())
            .header("User-Agent", USER_AGENT)
            .header("Accept", "application/json")
            .method(
                call.method(),
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(body, UTF_8));
    try {
      call.headers().forEach(request::setHeader);
    } catch (IllegalArgumentException e) {
      // The JDK's message quotes the value, which may be a token.
      throw new ApiException.Refused(
          call.toString(), 0, "a credential holds characters that a header cannot carry");
    }
    return request.build();
  }

  private static boolean neverLeft(@Nullable Throwable cause) {
    return cause instanceof ConnectException
        || cause instanceof HttpConnectTimeoutException
        || cause instanceof SSLHandshakeException;
  }

  private static ApiException unanswered(Call call, String reason) {
    return call.repeatable()
        ? new ApiException.TryLater(call.toString(), 0, reason)
        : new ApiException.OutcomeUnknown(call.toString(), 0, reason);
  }

  /** Made on first use, and shared because each HTTP client owns threads and connections. */
  private static final class Shared {
    static final HttpClient HTTP = newClient();
  }
}
