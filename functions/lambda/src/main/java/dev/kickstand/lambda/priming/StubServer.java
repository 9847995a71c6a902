package dev.kickstand.lambda.priming;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.CharBuffer;
import java.util.function.Function;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLServerSocket;
import org.jspecify.annotations.Nullable;

/**
 * Just enough of an HTTP server, on loopback, for the real clients to run their whole course. It
 * closes each connection, so that no socket stays in a pool and gets into the snapshot.
 */
final class StubServer implements AutoCloseable {
  private static final long CLOSE_TIMEOUT_MILLIS = 5000;

  private final ServerSocket listener;
  private @Nullable Thread thread;

  /**
   * A request.
   *
   * @param operation AWS's action, such as {@code GetItem}, or else a method and a path
   */
  record Request(String operation, String body) {}

  StubServer(ServerSocketFactory sockets) throws IOException {
    listener =
        sockets.createServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  String origin() {
    return (listener instanceof SSLServerSocket ? "https" : "http")
        + "://127.0.0.1:"
        + listener.getLocalPort();
  }

  /** Answers one request at a time, until it is closed. */
  void serve(Function<Request, JsonNode> answers) {
    thread = new Thread(() -> acceptAll(answers), "kickstand-priming");
    thread.setDaemon(true);
    thread.start();
  }

  /** The port stays open until the thread has left {@code accept}, so this waits for it. */
  @Override
  public void close() throws IOException {
    listener.close();
    try {
      if (thread != null) {
        thread.join(CLOSE_TIMEOUT_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void acceptAll(Function<Request, JsonNode> answers) {
    while (!listener.isClosed()) {
      try (Socket socket = listener.accept()) {
        socket.setTcpNoDelay(true);
        Request call =
            read(new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1)));
        socket.getOutputStream().write(response(Json.OWN.write(answers.apply(call))));
      } catch (IOException | RuntimeException e) {
        // The caller finds its connection closed, and the priming fails with that.
      }
    }
  }

  private static Request read(BufferedReader in) throws IOException {
    String operation = requireNonNull(in.readLine()).replaceFirst("(\\?.*)? HTTP/.*", "");
    int length = 0;
    for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
      String name = line.substring(0, line.indexOf(':'));
      if (name.equalsIgnoreCase("content-length")) {
        length = Integer.parseInt(line.substring(name.length() + 1).strip());
      } else if (name.equalsIgnoreCase("x-amz-target")) {
        operation = line.substring(line.lastIndexOf('.') + 1);
      }
    }
    CharBuffer body = CharBuffer.allocate(length);
    while (body.hasRemaining()) {
      if (in.read(body) < 0) {
        throw new EOFException();
      }
    }
    return new Request(operation, body.flip().toString());
  }

  private static byte[] response(String json) {
    return String.join(
            "\r\n",
            "HTTP/1.1 200 OK",
            "Content-Type: application/json",
            "Content-Length: " + json.length(),
            "Connection: close",
            "",
            json)
        .getBytes(US_ASCII);
  }
}
