package dev.kickstand.simulator.twitch;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.event.User;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.Store;
import dev.kickstand.simulator.server.LoopbackSocketServer;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.jspecify.annotations.Nullable;

/** Twitch's IRC host, on the simulator's tokens and chats. It does not answer a PING. */
public final class IrcServer extends LoopbackSocketServer {
  private static final Pattern PRIVMSG =
      Pattern.compile("(?s)(?:@reply-parent-msg-id=(\\S+) )?PRIVMSG #(\\w+) :(.*)");

  private final Store<TwitchState> store;
  private final Grants grants;
  private final Chat chat;
  private final ChatRoutes chatRoutes;
  private final Clock clock;
  private final Map<WebSocket, Client> clients = new ConcurrentHashMap<>();

  /** What one connection has sent, and where that has got it. */
  private static final class Client {
    final List<String> lines = new CopyOnWriteArrayList<>();
    final Set<String> channels = ConcurrentHashMap.newKeySet();
    @Nullable String password;
    volatile Grants.@Nullable Token token;
    volatile boolean posting;
  }

  IrcServer(
      Store<TwitchState> store, Grants grants, Chat chat, ChatRoutes chatRoutes, Clock clock) {
    this.store = store;
    this.grants = grants;
    this.chat = chat;
    this.chatRoutes = chatRoutes;
    this.clock = clock;
    chat.listen(this::show);
    listen();
  }

  /** The open connections that have sent this line. */
  public List<WebSocket> whoSent(String line) {
    return clients.entrySet().stream()
        .filter(each -> each.getValue().lines.contains(line))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The lines that the open connections have sent and that start so. */
  public List<String> received(String start) {
    return clients.values().stream()
        .flatMap(client -> client.lines.stream())
        .filter(line -> line.startsWith(start))
        .toList();
  }

  /** Sends one frame to everyone in a channel. */
  public void tell(String channel, String... lines) {
    tell(client -> client.channels.contains(channel), lines);
  }

  private void tell(Predicate<Client> recipients, String... lines) {
    broadcast(
        String.join("\r\n", lines) + "\r\n",
        clients.entrySet().stream()
            .filter(each -> recipients.test(each.getValue()))
            .map(Map.Entry::getKey)
            .toList());
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake handshake) {
    clients.put(socket, new Client());
  }

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {
    clients.remove(socket);
  }

  @Override
  public void onMessage(WebSocket socket, String frame) {
    Client client = clients.get(socket);
    if (client != null) {
      for (String line : frame.lines().toList()) {
        store.change(state -> handle(socket, client, line, state));
        client.lines.add(line);
      }
    }
  }

  private void handle(WebSocket socket, Client client, String line, TwitchState state) {
    Matcher message = PRIVMSG.matcher(line);
    if (line.startsWith("PASS ")) {
      client.password = line.substring("PASS ".length());
    } else if (line.startsWith("NICK ")) {
      logIn(socket, client, line.substring("NICK ".length()));
    } else if (line.startsWith("PART #")) {
      client.channels.remove(line.substring("PART #".length()));
    } else if (line.startsWith("JOIN #")) {
      String channel = line.substring("JOIN #".length());
      client.channels.add(channel);
      Grants.Token token = client.token;
      if (token != null) {
        boolean moderator =
            state.withLogin(channel).filter(each -> each.moderatedBy(token.userId())).isPresent();
        send(
            socket,
            "@badges="
                + (moderator ? "moderator/1" : "")
                + " :tmi.twitch.tv USERSTATE #"
                + channel);
      }
    } else if (message.matches()) {
      post(client, message, state)
          .ifPresent(
              code ->
                  send(
                      socket,
                      "@msg-id="
                          + code
                          + " :tmi.twitch.tv NOTICE #"
                          + message.group(2)
                          + " :Your message was not sent."));
    }
  }

  private void logIn(WebSocket socket, Client client, String nick) {
    client.token =
        Optional.ofNullable(client.password)
            .flatMap(password -> grants.bearer(password.replaceFirst("^oauth:", "Bearer ")))
            .filter(token -> token.scopes().contains("chat:read"))
            .orElse(null);
    if (client.token == null && !nick.matches("justinfan\\d+")) {
      send(socket, ":tmi.twitch.tv NOTICE * :Login authentication failed");
      socket.close();
    } else if (client.lines.stream()
        .anyMatch(line -> line.matches("CAP REQ :.*twitch.tv/tags.*"))) {
      send(socket, ":tmi.twitch.tv 001 " + nick + " :Welcome, GLHF!");
    }
  }

  /** Returns why the line was dropped, if it was. */
  private Optional<String> post(Client client, Matcher message, TwitchState state) {
    Grants.Token token = client.token;
    Account channel = state.withLogin(message.group(2)).orElse(null);
    if (token == null || !token.scopes().contains("chat:edit") || channel == null) {
      return Optional.of("msg_rejected");
    }
    Account sender = state.account(token.userId());
    String text = message.group(3);
    Optional<String> drop =
        text.matches("(?s)[./].*")
            ? Optional.of("unrecognized_cmd")
            : chatRoutes.dropCode(channel, sender, text, clock.instant());
    if (drop.isEmpty()) {
      Simulator.ChatLine parent =
          chat.find(channel.channel(), requireNonNullElse(message.group(1), "")).orElse(null);
      // Twitch does not echo a line to the connection that sent it.
      client.posting = true;
      chatRoutes.post(channel, sender, text, parent, clock.instant(), false);
      client.posting = false;
    }
    return drop;
  }

  private void show(Simulator.ChatLine line) {
    String channel = store.apply(state -> state.account(line.channel().userId()).login);
    User author = line.author();
    tell(
        client -> client.channels.contains(channel) && !client.posting,
        "@display-name=%s;id=%s;room-id=%s;tmi-sent-ts=%d;user-id=%s :%s!%6$s@%6$s.tmi.twitch.tv PRIVMSG #%s :%s"
            .formatted(
                author.name().replace(" ", "\\s"),
                line.messageId(),
                line.channel().userId(),
                clock.millis(),
                author.id(),
                author.login(),
                channel,
                line.text().replaceAll("[\\r\\n]", " ")));
  }

  private static void send(WebSocket socket, String line) {
    socket.send(line + "\r\n");
  }
}
