package dev.kickstand.local.bench;

import dev.kickstand.event.User;
import dev.kickstand.handler.Hook;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.NewHook;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.http.OverlayClient;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.wiring.StoreWiring;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** How soon chat reaches the overlay and a hook, while two other receivers hang. */
record OutgoingBench(BenchStack stack, TimedChat chat, Bench.Size size, Consumer<Figure> report) {
  private static final int PER_SECOND = 5;

  void run() {
    User channel = stack.connect("outgoing");
    Map<String, CompletableFuture<Long>> shown = new ConcurrentHashMap<>();
    Map<String, CompletableFuture<Long>> received = new ConcurrentHashMap<>();
    try (LoopbackServer receivers = new LoopbackServer(0, request -> answer(request, received));
        OverlayClient unused =
            new OverlayClient(
                stack.overlay(channel, "chat"),
                message ->
                    TimedChat.outcome(shown, message.path("message").asText())
                        .complete(System.nanoTime()))) {
      stack.configure("PRIVATE_ORIGINS", receivers.origin().toString());
      TimedChat.outcome(shown, "").join();
      addHook(channel, receivers.origin() + "/quick");
      // On Lambda a sandbox starts from a snapshot. Here it is a JVM, so those that will be needed
      // start first.
      List<String> warming = List.of("/slow/1", "/slow/2", "/slow/3");
      warming.forEach(path -> addHook(channel, receivers.origin() + path));
      TimedChat.await(received, lines(channel, 100), "a hook got no line");
      HookEditor editor = editor(channel);
      editor.all().stream().skip(1).forEach(each -> editor.remove(each.hook()));
      stack.drain();
      Timings alone = TimedChat.await(received, lines(channel, 100), "a hook got no line");
      Stream.of("/hangs/1", "/hangs/2")
          .forEach(path -> addHook(channel, receivers.origin() + path));
      List<TimedChat.Sent> sent = lines(channel, 200);

      Timings onPage = TimedChat.await(shown, sent, "the overlay got no line");
      report.accept(
          new Figure(
              "Chat at 5 lines a second, with two hooks that hang: on the overlay",
              onPage.spread(),
              sent.size() + " lines",
              "p95 under 1 s",
              onPage.percentile(95) < 1000));
      Timings atReceiver = TimedChat.await(received, sent, "a hook got no line");
      report.accept(
          new Figure(
              "The same lines at a third hook",
              atReceiver.spread(),
              "without the two " + alone.spread(),
              "p95 under 2 s",
              atReceiver.percentile(95) < 2000));
      editor.all().forEach(each -> editor.remove(each.hook()));
    }
    stack.drain();
  }

  private List<TimedChat.Sent> lines(User channel, int count) {
    return chat.start(size.of(count), PER_SECOND, i -> BenchStack.line(channel, "hello " + i))
        .join();
  }

  private void addHook(User channel, String url) {
    Bench.require(
        editor(channel).add(new NewHook(url, Hook.Format.STANDARD, List.of("ChatMessage"), ""))
            instanceof HookEditor.Added,
        "a hook was refused");
  }

  private HookEditor editor(User channel) {
    return new StoreWiring(stack.invocation()).hookEditor(stack.record(channel));
  }

  private static WebResponse answer(
      LoopbackServer.Request request, Map<String, CompletableFuture<Long>> received) {
    if (request.path().startsWith("/slow/")) {
      return Fault.delay(Duration.ofMillis(200)).answer(() -> WebResponse.text(200, ""));
    }
    if (!request.path().equals("/quick")) {
      return Fault.hang().answer(() -> WebResponse.text(200, ""));
    }
    TimedChat.outcome(
            received, Json.WIRE.tree(request.text()).at("/detail/data/messageId").asText())
        .complete(System.nanoTime());
    return WebResponse.text(200, "");
  }
}
