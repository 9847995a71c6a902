package dev.kickstand.testkit;

import dev.kickstand.dispatch.ChannelPageRequest;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.PageAction;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A feature's page of the dashboard, from {@link TestChannel#page}. */
public final class TestPage {
  private final TestChannel channel;
  private final Function<PageRequest, List<Panel>> panels;
  private final List<String> said = new ArrayList<>();

  TestPage(TestChannel channel, Function<PageRequest, List<Panel>> panels) {
    this.channel = channel;
    this.panels = panels;
  }

  /**
   * What it shows now: a line for each title, paragraph, {@code label: value}, row of {@code a | b}
   * and {@code [button]}.
   */
  public List<String> lines() {
    return search("");
  }

  /** The same after a search. */
  public List<String> search(String text) {
    List<String> lines = new ArrayList<>();
    for (Panel panel : panels.apply(request(text, Map.of(), new byte[0]))) {
      Panel.Content content = panel.content();
      lines.add(content.title());
      lines.addAll(content.texts());
      content.facts().forEach(fact -> lines.add(fact.getKey() + ": " + fact.getValue()));
      content.rows().forEach(row -> lines.add(String.join(" | ", row)));
      content.actions().forEach(action -> lines.add("[" + action.content().label() + "]"));
    }
    return lines;
  }

  /**
   * Presses the button with this label, and returns its sentence. A refusal is its {@code
   * BadInputException}.
   */
  public String press(String label, Map<String, String> fields) {
    return press(label, fields, new byte[0]);
  }

  /** The same, for a button that takes a file. */
  public String upload(String label, byte[] file) {
    return press(label, Map.of(), file);
  }

  private String press(String label, Map<String, String> fields, byte[] file) {
    return panels.apply(request("", Map.of(), file)).stream()
        .flatMap(panel -> panel.content().actions().stream())
        .map(PageAction::content)
        .filter(action -> action.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button says '" + label + "' in " + lines()))
        .run()
        .apply(request("", fields, file));
  }

  /** All that its buttons have said in chat. */
  public List<String> said() {
    return List.copyOf(said);
  }

  private PageRequest request(String search, Map<String, String> fields, byte[] file) {
    Channel its = channel.asChannel();
    return new ChannelPageRequest(
        its.id(),
        its.now(),
        its.settings(),
        its.memory(),
        its::balances,
        search,
        name -> fields.getOrDefault(name, ""),
        () -> file,
        said::add);
  }
}
