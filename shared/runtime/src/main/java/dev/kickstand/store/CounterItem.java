package dev.kickstand.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;
import software.amazon.awssdk.services.dynamodb.model.UpdateItemRequest;

/**
 * An item of counters and labels that many writers change in one write, with no read. A write that
 * the SDK repeats counts twice, so it holds statistics and never what must be exact.
 */
public final class CounterItem {
  private static final Set<String> OWN =
      Set.of(ItemMapper.PARTITION, ItemMapper.NAME, ItemMapper.FORMAT);

  private final Table table;
  private final Key key;

  CounterItem(Table table, Key key) {
    this.table = table;
    this.key = key;
  }

  public Map<String, String> read() {
    return values(table.item(key));
  }

  /** Applies the changes, and returns all values as they then stand. */
  public Map<String, String> change(
      Map<String, Long> add, Map<String, String> set, Collection<String> remove) {
    Map<String, String> names = new HashMap<>();
    Map<String, AttributeValue> values = new HashMap<>();
    Function<String, String> alias =
        name -> {
          String id = "n" + names.size();
          names.put("#" + id, name);
          return id;
        };
    StringJoiner sets = new StringJoiner(", ", "SET ", "").add("v = :v");
    StringJoiner adds = new StringJoiner(", ", " ADD ", "").setEmptyValue("");
    StringJoiner removes = new StringJoiner(", ", " REMOVE ", "").setEmptyValue("");
    values.put(":v", ItemMapper.number(Format.VERSION));
    set.forEach(
        (name, value) -> {
          String id = alias.apply(name);
          values.put(":" + id, ItemMapper.text(value));
          sets.add("#" + id + " = :" + id);
        });
    add.forEach(
        (name, value) -> {
          String id = alias.apply(name);
          values.put(":" + id, ItemMapper.number(value));
          adds.add("#" + id + " :" + id);
        });
    remove.forEach(name -> removes.add("#" + alias.apply(name)));
    return values(
        table.updateItem(
            UpdateItemRequest.builder()
                .key(ItemMapper.key(key))
                .updateExpression(sets.toString() + adds + removes)
                .expressionAttributeNames(names)
                .expressionAttributeValues(values)
                .returnValues(ReturnValue.ALL_NEW)));
  }

  private static Map<String, String> values(Map<String, AttributeValue> item) {
    if (!item.isEmpty()) {
      ItemMapper.checkFormat(item);
    }
    Map<String, String> values = new TreeMap<>();
    item.forEach((name, value) -> values.put(name, value.s() != null ? value.s() : value.n()));
    values.keySet().removeAll(OWN);
    return values;
  }
}
