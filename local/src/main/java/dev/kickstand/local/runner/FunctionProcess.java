package dev.kickstand.local.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;

/** The main class of a function that runs apart: an event on each line in, and its answer out. */
final class FunctionProcess {
  private FunctionProcess() {}

  /** Takes the handler's class. It ends with its parent, whose end closes its input. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    RequestStreamHandler handler =
        Class.forName(arguments[0])
            .asSubclass(RequestStreamHandler.class)
            .getConstructor()
            .newInstance();
    // An empty line says that it has started.
    System.out.println();
    System.out.flush();
    BufferedReader events = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String event = events.readLine(); event != null; event = events.readLine()) {
      handler.handleRequest(new ByteArrayInputStream(event.getBytes(UTF_8)), System.out, null);
      System.out.println();
      System.out.flush();
    }
  }
}
