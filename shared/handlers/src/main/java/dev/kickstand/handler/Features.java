package dev.kickstand.handler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes an {@link App} of features. A mistake in one is an exception that names it. */
public final class Features {
  private Features() {}

  /**
   * Every feature on the class path, which is the bot that a stack runs.
   *
   * @param more for a test: features to add, or to take the place of those of the same class
   */
  public static App load(Feature... more) {
    List<Feature> found = new ArrayList<>();
    try {
      ServiceLoader.load(Feature.class, Feature.class.getClassLoader()).forEach(found::add);
    } catch (ServiceConfigurationError e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      throw new IllegalStateException("a feature cannot be loaded: " + e.getMessage() + cause, e);
    }
    found.removeIf(each -> Stream.of(more).anyMatch(given -> given.getClass() == each.getClass()));
    found.addAll(List.of(more));
    return of(found);
  }

  /** These features alone. */
  public static App of(Collection<? extends Feature> features) {
    App app = new App();
    for (Feature feature : inOrder(features)) {
      try {
        app.register(feature);
      } catch (RuntimeException e) {
        throw new IllegalStateException(
            "the feature '" + feature.name() + "' cannot be registered: " + describe(e), e);
      }
    }
    app.requireCommandRunner();
    return app;
  }

  private static List<Feature> inOrder(Collection<? extends Feature> features) {
    Declarations<Feature> named = new Declarations<>("features");
    for (Feature feature : features) {
      if (!feature.name().matches("[a-z][a-z0-9-]{0,39}")) {
        throw new IllegalArgumentException(
            "a feature's name is 1 to 40 small letters, digits or '-', not '"
                + feature.name()
                + "'");
      }
      named.add(feature.name(), feature, feature.isReplaceable());
    }
    Map<String, Feature> kept = new TreeMap<>(named.byName());
    for (Feature feature : named.byName().values()) {
      for (String excluded : feature.excludes()) {
        if (!named.byName().containsKey(excluded)) {
          throw new IllegalArgumentException(
              "the feature '%s' excludes '%s', which is none of %s"
                  .formatted(feature.name(), excluded, new TreeSet<>(named.byName().keySet())));
        }
        kept.remove(excluded);
      }
    }
    return kept.values().stream().sorted(Comparator.comparingInt(Feature::order)).toList();
  }

  private static String describe(RuntimeException failure) {
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
