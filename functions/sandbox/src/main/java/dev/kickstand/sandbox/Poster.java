package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.api.Deadline;
import dev.kickstand.json.Json;
import dev.kickstand.sandbox.call.PostRequest;
import dev.kickstand.sandbox.call.PostResult;
import dev.kickstand.sandbox.call.WebAddress;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.io.entity.EntityTemplate;

/** One request's posts to a hook's receiver. */
final class Poster {
  private static final int MAX_ANSWER = 4096;
  private static final double LONGEST_WAIT_SECONDS = Duration.ofDays(1).toSeconds();

  private final GuardedClients clients;
  private final PostRequest request;
  private volatile boolean sent;

  Poster(GuardedClients clients, PostRequest request) {
    this.clients = clients;
    this.request = request;
  }

  PostResult result() {
    Deadline lastStart = Deadline.after(PostRequest.LAST_START);
    List<PostResult.Answer> answers = new ArrayList<>();
    for (PostRequest.Post post : request.posts()) {
      PostResult.Answer answer = make(post);
      answers.add(answer);
      if (!answer.succeeded() || !lastStart.allows(Duration.ZERO)) {
        break;
      }
    }
    return new PostResult(answers);
  }

  private record Response(int status, Duration retryAfter) {}

  private PostResult.Answer make(PostRequest.Post post) {
    long start = System.nanoTime();
    sent = false;
    try {
      WebAddress address =
          WebAddress.parse(request.url())
              .orElseThrow(() -> new PartFailedException("it has no web address"));
      HttpPost http = new HttpPost(address.uri());
      post.headers().forEach(http::setHeader);
      byte[] body = post.body().getBytes(UTF_8);
      http.setEntity(
          new EntityTemplate(
              body.length,
              ContentType.create("application/json"),
              null,
              out -> {
                sent = true;
                out.write(body);
              }));
      Response response =
          TimedTask.run("it", () -> exchange(address, http), request.limit(), http::cancel);
      return new PostResult.Answer(
          response.status(), "", true, since(start), response.retryAfter());
    } catch (PartFailedException e) {
      return new PostResult.Answer(0, e.getMessage(), sent, since(start), Duration.ZERO);
    }
  }

  private Response exchange(WebAddress address, HttpPost http) throws PartFailedException {
    try (CloseableHttpClient client = clients.to(address, request.privateOrigins())) {
      // Never closed in the usual way, which would read the rest of an endless body.
      ClassicHttpResponse response = client.executeOpen(null, http, null);
      return new Response(response.getCode(), retryAfter(response));
    } catch (IOException e) {
      throw new PartFailedException("it " + GuardedClients.describe(e));
    }
  }

  /** Discord names it in the body too, and more exactly. */
  private static Duration retryAfter(ClassicHttpResponse response) throws IOException {
    Header header = response.getFirstHeader("Retry-After");
    double seconds =
        header != null && header.getValue().matches("\\d{1,9}(\\.\\d{1,9})?")
            ? Double.parseDouble(header.getValue())
            : 0;
    if (response.getCode() == 429 && response.getEntity() != null) {
      String body = new String(response.getEntity().getContent().readNBytes(MAX_ANSWER), UTF_8);
      seconds = Math.max(seconds, Json.WIRE.treeOrMissing(body).path("retry_after").asDouble());
    }
    return Duration.ofMillis((long) Math.ceil(1000 * Math.min(seconds, LONGEST_WAIT_SECONDS)));
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
