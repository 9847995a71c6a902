package dev.kickstand.dashboard.page;

import dev.kickstand.http.WebResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A channel's pages and actions, by method and by the path below the channel's address. */
public final class Routes {
  private static final int MAX_FORM = 256 * 1024;

  /** In base64, as Lambda gets it, this stays within its 6 MB. */
  private static final int MAX_UPLOAD = 4_500_000;

  private final Map<String, Route> byKey = new HashMap<>();

  private final Menu menu;

  /** One page or action. */
  public record Route(
      String path, Section section, int maxBytes, Function<PageContext, WebResponse> handler) {}

  /** It leaves out the routes of sections that the menu lacks. */
  public Routes(Menu menu) {
    this.menu = menu;
  }

  public void get(String path, Function<PageContext, WebResponse> page) {
    add("GET", path, 0, page);
  }

  public void post(String path, Function<PageContext, WebResponse> action) {
    add("POST", path, MAX_FORM, action);
  }

  /** An action that takes a file. */
  public void upload(String path, Function<PageContext, WebResponse> action) {
    add("POST", path, MAX_UPLOAD, action);
  }

  /** Adds to an action what must follow it, whether or not it changed anything. */
  public void afterPost(String path, Consumer<PageContext> step) {
    byKey.computeIfPresent(
        "POST " + path,
        (key, route) ->
            new Route(
                path,
                route.section(),
                route.maxBytes(),
                context -> {
                  WebResponse response = route.handler().apply(context);
                  step.accept(context);
                  return response;
                }));
  }

  public Route find(String method, String path) {
    return Optional.ofNullable(byKey.get(method + " " + path)).orElseThrow(PageException::notFound);
  }

  private void add(
      String method, String path, int maxBytes, Function<PageContext, WebResponse> handler) {
    menu.sectionOf(path)
        .ifPresent(
            section -> byKey.put(method + " " + path, new Route(path, section, maxBytes, handler)));
  }
}
