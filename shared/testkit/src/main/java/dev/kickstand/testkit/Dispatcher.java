package dev.kickstand.testkit;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.ParkEventException;
import dev.kickstand.handler.Registration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes one event through the handlers, and through their retries. */
final class Dispatcher {
  private static final int ATTEMPTS = 3;

  private final List<Registration<?>> registrations;
  private final World world;
  private final Set<String> doomed = new HashSet<>();

  Dispatcher(App app, World world) {
    this.registrations = app.registrations();
    this.world = world;
    registrations.forEach(each -> world.scopes.addAll(each.scopes(world.id.platform())));
  }

  void crashOnce(String handler) {
    if (registrations.stream().noneMatch(each -> each.name().equals(handler))) {
      throw new IllegalArgumentException("no handler is named '" + handler + "'");
    }
    doomed.add(handler);
  }

  Outcome dispatch(Event event, boolean late) {
    observe(event);
    Recorder recorder = new Recorder();
    Map<String, Progress> progress = new HashMap<>();
    for (int attempt = 1; ; attempt++) {
      Optional<AssertionError> failure = runUnfinished(event, late, progress, recorder);
      if (failure.isEmpty()) {
        return recorder.outcome();
      }
      if (attempt == ATTEMPTS) {
        throw failure.get();
      }
    }
  }

  private Optional<AssertionError> runUnfinished(
      Event event, boolean late, Map<String, Progress> progress, Recorder recorder) {
    List<AssertionError> failures = new ArrayList<>();
    for (Registration<?> registration : registrations) {
      String name = registration.name();
      Progress soFar = progress.computeIfAbsent(name, unused -> new Progress());
      Attempt attempt = new Attempt(world, soFar, recorder, late);
      try {
        if (!soFar.done && registration.accepts(event, attempt, late)) {
          recorder.handlers.add(name);
          registration.run(event, attempt);
          if (doomed.remove(name)) {
            throw new IllegalStateException("it was told to crash");
          }
          soFar.done = true;
        }
      } catch (Exception e) {
        AssertionError failure = new AssertionError("handler '" + name + "' failed: " + e, e);
        if (e instanceof ParkEventException
            || (e instanceof ApiException && !(e instanceof ApiException.TryLater))) {
          // A stack parks this at once, since a repeat would be refused or could act twice.
          throw failure;
        }
        failures.add(failure);
      }
      if (soFar.stopped) {
        break;
      }
    }
    return failures.stream().findFirst();
  }

  private void observe(Event event) {
    Controls.StreamInfo stream = world.controls.stream;
    if (event instanceof ChatMessage line && line.role() != Role.BROADCASTER) {
      world.viewerLines++;
    } else if (event instanceof StreamStarted start) {
      world.controls.streamIs(
          new Controls.StreamInfo(true, start.startedAt(), start.title(), stream.category()));
    } else if (event instanceof StreamEnded) {
      world.controls.streamIs(
          new Controls.StreamInfo(false, null, stream.title(), stream.category()));
    }
  }
}
