package dev.kickstand.local.cloud;

import dev.kickstand.crypto.Ids;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one AWS address that the functions see. An access key names its caller and admits it. */
public final class Gateway implements AutoCloseable {
  private static final Pattern CREDENTIAL = Pattern.compile("Credential=([a-z]+)\\.([\\w-]+)/");

  private final String pass = Ids.random();
  private final Cloud cloud;
  private final LoopbackServer server;

  public Gateway(Cloud cloud) {
    this.cloud = cloud;
    server = new LoopbackServer(0, this::serve);
  }

  /** The variables that point an AWS SDK here. */
  public Map<String, String> environment(String caller) {
    return Map.of(
        "AWS_ENDPOINT_URL",
        server.origin().toString(),
        "AWS_REGION",
        "us-east-1",
        "AWS_ACCESS_KEY_ID",
        caller + "." + pass,
        "AWS_SECRET_ACCESS_KEY",
        "unchecked");
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    Matcher credential = CREDENTIAL.matcher(request.header("authorization"));
    if (!credential.find() || !Ids.same(credential.group(2), pass)) {
      return AwsCall.failure(
          403, "UnrecognizedClientException", "this is not a key of the running stack");
    }
    return cloud.answer(
        new AwsCall(credential.group(1), request.header("x-amz-target"), request.text()));
  }
}
