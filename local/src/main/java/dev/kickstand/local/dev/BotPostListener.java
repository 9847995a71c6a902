package dev.kickstand.local.dev;

import dev.kickstand.ChannelId;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Lets a caller hear what the bot posts in the simulated chats. */
public final class BotPostListener {
  private final Set<Listening> listeners = ConcurrentHashMap.newKeySet();

  public BotPostListener(Simulators simulators) {
    for (Simulator simulator : simulators.all()) {
      simulator.onChat(line -> listeners.forEach(each -> each.onChatLine(line)));
    }
  }

  Listening listen(ChannelId channel) {
    Listening listening = new Listening(channel);
    listeners.add(listening);
    return listening;
  }

  final class Listening implements AutoCloseable {
    private static final int MAX_LINES = 20;

    private final ChannelId channel;
    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();

    private Listening(ChannelId channel) {
      this.channel = channel;
    }

    /** Waits for a first line, and then briefly for each next one. */
    List<String> collect(Duration first, Duration next) {
      List<String> lines = new ArrayList<>();
      try {
        String line = received.poll(first.toMillis(), TimeUnit.MILLISECONDS);
        for (;
            line != null && lines.size() < MAX_LINES;
            line = received.poll(next.toMillis(), TimeUnit.MILLISECONDS)) {
          lines.add(line);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      return lines;
    }

    private void onChatLine(Simulator.ChatLine line) {
      if (line.postedByApp() && line.channel().equals(channel)) {
        received.add(line.text());
      }
    }

    @Override
    public void close() {
      listeners.remove(this);
    }
  }
}
