package dev.kickstand.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Teaches Jackson {@link NullOnlyIfDeclared}. */
final class DeclaredNulls extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public JsonSetter.Value findSetterInfo(Annotated member) {
    if (!(member instanceof AnnotatedParameter parameter)
        || !parameter.getDeclaringClass().isRecord()
        || !parameter
            .getDeclaringClass()
            .getPackage()
            .isAnnotationPresent(NullOnlyIfDeclared.class)) {
      return JsonSetter.Value.empty();
    }
    RecordComponent component =
        parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
    Class<?> type = component.getType();
    if (type.isPrimitive()
        || component.getAnnotatedType().isAnnotationPresent(Nullable.class)
        || parameter.hasAnnotation(JsonUnwrapped.class)) {
      return JsonSetter.Value.empty();
    }
    return type == String.class || type == List.class || type == Map.class
        ? JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.SKIP)
        : JsonSetter.Value.forValueNulls(Nulls.FAIL);
  }
}
