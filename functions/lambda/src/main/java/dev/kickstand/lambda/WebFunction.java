package dev.kickstand.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.config.ConfigException;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.log.Log;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.PlainPage;
import dev.kickstand.web.WebRequest;
import dev.kickstand.wiring.InvocationContext;
import software.amazon.awssdk.core.exception.SdkException;

/** A function behind API Gateway. */
public abstract class WebFunction extends LambdaFunction {
  protected WebFunction(Stack stack) {
    super(stack);
  }

  protected abstract WebResponse answer(WebRequest request, InvocationContext invocation);

  @Override
  final JsonNode handle(JsonNode event, InvocationContext invocation) {
    if (HttpEvents.isOfSocket(event)) {
      return Json.OWN.object().put("statusCode", serve(event, invocation).status());
    }
    // An event with no route is the schedule's call, which keeps an idle snapshot from expiring.
    return HttpEvents.response(
        event.has("routeKey") ? serve(event, invocation) : WebResponse.text(204, ""));
  }

  private WebResponse serve(JsonNode event, InvocationContext invocation) {
    Log log = invocation.log();
    WebRequest request;
    try {
      request =
          HttpEvents.isOfSocket(event)
              ? HttpEvents.socketRequest(event)
              : HttpEvents.request(event);
    } catch (IllegalArgumentException e) {
      return WebResponse.text(400, "the address or the body is wrongly encoded");
    }
    try {
      return answer(
          request, new InvocationContext(stack, invocation.deadline(), log, request.origin()));
    } catch (ConfigException e) {
      log.error("a setting is wrong", e);
      return new PlainPage(500, "This stack is not set up correctly")
          .paragraph(Log.describe(e) + ".")
          .paragraph("The operator can run ./kickstand doctor to see how to fix it.")
          .response();
    } catch (RuntimeException e) {
      log.error("a request failed", e);
      return new PlainPage(
              e instanceof SdkException ? 503 : 500, "Something went wrong on our side")
          .paragraph("Please try again in a minute. The operator's log has the cause.")
          .response();
    }
  }
}
