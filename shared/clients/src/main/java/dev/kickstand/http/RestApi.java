package dev.kickstand.http;

import dev.kickstand.api.ApiRequest;
import dev.kickstand.api.ApiResponse;
import dev.kickstand.json.Json;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Makes authorised calls to a platform's REST host, and unwraps their {@code data}. */
public abstract class RestApi {
  private final ClientConfig config;
  private final Caller caller;
  private final Map<String, String> headers;

  /** The headers go with every call. */
  protected RestApi(ClientConfig config, Caller caller, Map<String, String> headers) {
    this.config = config;
    this.caller = caller;
    this.headers = headers;
  }

  public Call call(String method, String path, Params query) {
    return callFromRoot(method, path, query);
  }

  public Reply send(Call call) {
    return caller.call(call, config.tokens().apply(config.transport()));
  }

  public ApiResponse send(ApiRequest request) {
    Reply reply = send(request, Params.of(request.parameters()));
    return new ApiResponse(reply.status(), reply.headers(), reply.body());
  }

  /** Sends a caller's own request, with this query in place of its own. */
  public Reply send(ApiRequest request, Params query) {
    // Any endpoint can be named here, and the JDK may repeat the token to wherever one redirects.
    if (config.transport().followsRedirects()) {
      throw new IllegalStateException(
          "a raw call needs an HttpClient that does not follow redirects");
    }
    Call call =
        callFromRoot(request.method(), request.path(), query)
            .repeatable(!Set.of("POST", "PATCH").contains(request.method()));
    return send(request.body().map(call::json).orElse(call));
  }

  public Reply sendWithoutToken(Call call) {
    return caller.call(call);
  }

  public <T> List<T> list(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.readList(Json.data(json), type));
  }

  /** The single item that a listing holds. */
  public <T> T first(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.read(Json.data(json).path(0), type));
  }

  /** Makes one call for each batch of distinct ids, and so none for no ids. */
  public static <I, T> List<T> inBatches(
      Collection<I> ids, int size, Function<List<I>, List<T>> call) {
    return Page.batches(new LinkedHashSet<>(ids), size).stream()
        .map(call)
        .flatMap(List::stream)
        .toList();
  }

  private Call callFromRoot(String method, String path, Params query) {
    Call call = Call.of(method, query.at(config.apiOrigin(), path));
    return new Call(method, call.uri(), headers, null, call.repeatable());
  }
}
