package dev.kickstand.dashboard.page;

import dev.kickstand.http.Limits;
import dev.kickstand.http.WebResponse;
import java.util.Map;

/** Why a request is not served, in words for the person at the browser. */
public final class PageException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_HANDED_BACK = 100_000;

  private final int status;
  private final String title;
  private final String advice;
  private final String typed;

  public PageException(int status, String title, String advice) {
    this(status, title, advice, "");
  }

  /** With what was typed into a form that cannot be shown again. */
  public PageException(int status, String title, String advice, String typed) {
    super(title, null, false, false);
    this.status = status;
    this.title = title;
    this.advice = advice;
    this.typed = Limits.cut(typed, MAX_HANDED_BACK);
  }

  public static PageException notFound() {
    return new PageException(
        404, "There is no such page", "The address may be mistyped, or what it led to is gone.");
  }

  public WebResponse page() {
    return Html.page(
        status, "refusal.jte", Map.of("title", title, "advice", advice, "typed", typed), "");
  }
}
