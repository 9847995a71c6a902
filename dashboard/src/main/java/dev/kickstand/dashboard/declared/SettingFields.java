package dev.kickstand.dashboard.declared;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.SettingDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a form's fields from a setting's type: one for each component of a record. */
record SettingFields(SettingDeclaration<?> declared) {
  /** Stands for the whole value, where that is no record. */
  static final String VALUE = "value";

  private static final Map<Type, FieldType> KINDS =
      Map.ofEntries(
          Map.entry(String.class, FieldType.TEXT),
          Map.entry(boolean.class, FieldType.SWITCH),
          Map.entry(Boolean.class, FieldType.SWITCH),
          Map.entry(int.class, FieldType.NUMBER),
          Map.entry(Integer.class, FieldType.LARGE_NUMBER),
          Map.entry(long.class, FieldType.LARGE_NUMBER),
          Map.entry(Long.class, FieldType.LARGE_NUMBER),
          Map.entry(double.class, FieldType.DECIMAL),
          Map.entry(Double.class, FieldType.DECIMAL),
          Map.entry(BigDecimal.class, FieldType.DECIMAL),
          Map.entry(Duration.class, FieldType.OPTIONAL_TEXT),
          Map.entry(Instant.class, FieldType.OPTIONAL_TEXT),
          Map.entry(URI.class, FieldType.OPTIONAL_TEXT));
  private static final Map<Type, String> HINTS =
      Map.of(
          Duration.class,
          "Such as PT90S, PT10M or PT2H.",
          Instant.class,
          "Such as 2027-01-31T19:00:00Z.");

  /** A list of records that has a page of its own. */
  record ItemList(String name, Class<?> itemType) {}

  /** Whether it is stored as an object of its components. */
  static boolean hasFields(Class<?> type) {
    return type.isRecord()
        && Stream.of(type.getDeclaredMethods())
            .noneMatch(method -> method.isAnnotationPresent(JsonValue.class));
  }

  /** Present if the setting has exactly one list of records, and no panels in that list's place. */
  Optional<ItemList> itemList() {
    Class<?> type = declared.setting().type();
    List<ItemList> lists =
        !hasFields(type)
            ? List.of()
            : Stream.of(type.getRecordComponents())
                .flatMap(
                    each ->
                        itemType(each.getGenericType())
                            .filter(SettingFields::hasFields)
                            .map(item -> new ItemList(nameOf(each), item))
                            .stream())
                .toList();
    return lists.size() == 1 && declared.panels().isEmpty()
        ? Optional.of(lists.get(0))
        : Optional.empty();
  }

  /** The setting's own fields, less its {@link #itemList}. */
  FormDefinition ofSetting() {
    Class<?> type = declared.setting().type();
    return hasFields(type)
        ? form(type, "", itemList().map(ItemList::name).orElse(""))
        : FormDefinition.of(field(VALUE, VALUE, type).required(true));
  }

  FormDefinition ofItems(ItemList list) {
    return form(list.itemType(), list.name() + "[].", "");
  }

  /** Its label, or else its name in words. */
  String label(String path) {
    String name = path.substring(path.lastIndexOf('.') + 1);
    return declared
        .labelOf(path)
        .map(SettingDeclaration.Label::text)
        .orElseGet(
            () ->
                TextFormat.capital(
                    name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT)));
  }

  /** A record within the record is a group of fields. Any deeper, one is edited as JSON. */
  private FormDefinition form(Class<?> type, String labelPrefix, String leftOut) {
    List<Field> own = new ArrayList<>();
    List<FormDefinition.Group> groups = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      String name = nameOf(component);
      if (hasFields(component.getType())) {
        groups.add(
            new FormDefinition.Group(
                label(labelPrefix + name),
                Stream.of(component.getType().getRecordComponents())
                    .map(
                        inner ->
                            field(
                                    name + "." + nameOf(inner),
                                    labelPrefix + name + "." + nameOf(inner),
                                    inner.getGenericType())
                                .required(!isNullable(inner)))
                    .toList()));
      } else if (!name.equals(leftOut)) {
        own.add(
            field(name, labelPrefix + name, component.getGenericType())
                .required(!isNullable(component)));
      }
    }
    if (!own.isEmpty()) {
      groups.add(0, new FormDefinition.Group("", own));
    }
    return new FormDefinition(groups, null);
  }

  private Field field(String path, String labelPath, Type type) {
    Field field = plainField(path, label(labelPath), type);
    return declared
        .labelOf(labelPath)
        .map(SettingDeclaration.Label::hint)
        .filter(hint -> !hint.isEmpty())
        .map(field::hint)
        .orElse(field);
  }

  private static Field plainField(String path, String label, Type type) {
    if (type instanceof Class<?> named && named.isEnum()) {
      return Field.choice(
          path,
          label,
          List.of(named.getEnumConstants()),
          each -> TextFormat.capital(each.toString().replace('_', ' ').toLowerCase(Locale.ROOT)));
    }
    if (path.equals("disabled") && type == boolean.class) {
      return Field.of(FieldType.REVERSED_SWITCH, path, "Turned on");
    }
    if (itemType(type).filter(String.class::equals).isPresent()) {
      return Field.of(FieldType.LINES, path, label).hint("One on each line.");
    }
    FieldType kind = KINDS.getOrDefault(type, FieldType.JSON);
    return Field.of(kind, path, label)
        .hint(kind == FieldType.JSON ? "As JSON." : HINTS.getOrDefault(type, ""));
  }

  private static Optional<Class<?>> itemType(Type type) {
    return type instanceof ParameterizedType generic
            && generic.getRawType() instanceof Class<?> raw
            && Collection.class.isAssignableFrom(raw)
            && generic.getActualTypeArguments()[0] instanceof Class<?> item
        ? Optional.of(item)
        : Optional.empty();
  }

  private static String nameOf(RecordComponent component) {
    JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
    return renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
  }

  private static boolean isNullable(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }
}
