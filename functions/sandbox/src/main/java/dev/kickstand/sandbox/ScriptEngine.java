package dev.kickstand.sandbox;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Limits;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeJSON;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Rhino, for one script: the language's own objects in a fresh scope, and no way to Java. */
final class ScriptEngine extends ContextFactory {
  private static final int MAX_RESULT = 2000;
  private static final int MAX_PROBLEM = 150;
  private static final int MAX_CALL_DEPTH = 2000;
  private static final int INSTRUCTIONS_BETWEEN_LOOKS = 10_000;

  private final Deadline deadline;

  /** An Error, so that the script's own {@code catch} and {@code finally} do not run. */
  private static final class OutOfTime extends Error {
    private static final long serialVersionUID = 1L;
  }

  ScriptEngine(Deadline deadline) {
    this.deadline = deadline;
  }

  String run(List<String> code, List<ScriptValue> values, RandomGenerator random)
      throws PartFailedException {
    try (Context context = enterContext()) {
      ScriptableObject scope = context.initSafeStandardObjects();
      ScriptableObject.putProperty(
          (Scriptable) ScriptableObject.getProperty(scope, "Math"),
          "random",
          new LambdaFunction(
              scope, "random", 0, (cx, within, self, arguments) -> random.nextDouble()));
      LocaleFormats.addTo(scope);
      context.evaluateString(scope, NewerSyntax.HELPERS, "helpers", 1, null);
      for (int i = 0; i < values.size(); i++) {
        Object value =
            ScriptableObject.callMethod(
                (Scriptable) ScriptableObject.getProperty(scope, "JSON"),
                "parse",
                new Object[] {values.get(i).json()});
        ScriptableObject.putProperty(scope, ScriptSource.nameOf(i), value);
      }
      Object result =
          context.evaluateString(scope, ScriptSource.of(code, values, context), "eval", 1, null);
      return Limits.cut(text(result, context, scope), MAX_RESULT);
    } catch (RhinoException e) {
      throw new PartFailedException("eval failed: " + Limits.cut(e.details(), MAX_PROBLEM));
    } catch (OutOfTime e) {
      throw new PartFailedException("eval took more than a second");
    } catch (OutOfMemoryError | StackOverflowError e) {
      throw new PartFailedException("eval took too much memory");
    }
  }

  @Override
  protected Context makeContext() {
    Context context = super.makeContext();
    context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    context.setInterpretedMode(true);
    context.setMaximumInterpreterStackDepth(MAX_CALL_DEPTH);
    context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_LOOKS);
    context.setClassShutter(javaClass -> false);
    context.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    context.setLocale(Locale.US);
    return context;
  }

  /** E4X brings an XML parser, which can read files. */
  @Override
  protected boolean hasFeature(Context context, int feature) {
    return feature != Context.FEATURE_E4X && super.hasFeature(context, feature);
  }

  @Override
  protected void observeInstructionCount(Context context, int instructions) {
    if (!deadline.allows(Duration.ZERO)) {
      throw new OutOfTime();
    }
  }

  private static String text(@Nullable Object result, Context context, Scriptable scope) {
    if (result == null || Undefined.isUndefined(result)) {
      return "";
    }
    return Context.toString(
        result instanceof NativeObject
            ? NativeJSON.stringify(context, scope, result, null, null)
            : result);
  }
}
