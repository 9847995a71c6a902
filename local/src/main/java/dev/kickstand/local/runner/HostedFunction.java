package dev.kickstand.local.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.handler.App;
import dev.kickstand.json.Json;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import dev.kickstand.stack.Stack;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** One of the template's functions with its own environment, in this process if it is trusted. */
public final class HostedFunction implements AutoCloseable {
  /** Lambda would freeze it in the middle of whatever it was doing. */
  public static final String LEFT_RUNNING = "returned while a worker was still running";

  private final FunctionSpec spec;
  private final Stack stack;
  private final RequestStreamHandler handler;
  private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

  /** The handler's class needs a constructor that takes the stack, and the app if it uses one. */
  public HostedFunction(FunctionSpec spec, Stack stack, App app) {
    this.spec = spec;
    this.stack = stack;
    this.handler = spec.hasNoPermissions() ? new ProcessPool(spec) : load(spec, stack, app);
  }

  private static RequestStreamHandler load(FunctionSpec spec, Stack stack, App app) {
    try {
      Class<? extends RequestStreamHandler> type =
          Class.forName(spec.handlerClass()).asSubclass(RequestStreamHandler.class);
      boolean takesApp =
          Arrays.stream(type.getConstructors())
              .anyMatch(each -> List.of(each.getParameterTypes()).contains(App.class));
      return takesApp
          ? type.getConstructor(Stack.class, App.class).newInstance(stack, app)
          : type.getConstructor(Stack.class).newInstance(stack);
    } catch (ReflectiveOperationException e) {
      throw new CommandException(
          "cannot load "
              + spec.handlerClass()
              + ", the handler of "
              + spec.logicalId()
              + ": "
              + requireNonNullElse(e.getCause(), e),
          e);
    }
  }

  public FunctionSpec spec() {
    return spec;
  }

  public Stack stack() {
    return stack;
  }

  /** Passes JSON in and out, as Lambda does. What the handler throws is logged and thrown on. */
  public JsonNode invoke(JsonNode event) {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    int runningBefore = stack.pool().running();
    try {
      handler.handleRequest(
          new ByteArrayInputStream(Json.WIRE.write(event).getBytes(UTF_8)),
          answer,
          new LocalContext(spec, UUID.randomUUID().toString(), Deadline.after(spec.timeout())));
    } catch (IOException | RuntimeException | Error e) {
      stack.log().error("the invocation failed", e);
      throw new CommandException(spec.name() + " failed: " + Log.describe(e), e);
    }
    if (stack.pool().running() > runningBefore) {
      CommandException leak = new CommandException(spec.name() + " " + LEFT_RUNNING);
      stack.log().error("the invocation failed", leak);
      throw leak;
    }
    String json = answer.toString(UTF_8);
    listeners.forEach(listener -> listener.accept(json));
    return Json.OWN.tree(json);
  }

  void warmUp() {
    if (handler instanceof QueueFunction worker) {
      worker.warmUp();
    }
  }

  public void onAnswer(Consumer<String> listener) {
    listeners.add(listener);
  }

  @Override
  public void close() {
    if (handler instanceof ProcessPool processes) {
      processes.close();
    }
  }
}
