package dev.kickstand.testkit;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a chat line. Unless it is given a name, the sender is called after their role. */
public final class TestLine {
  private final TestEvents events;
  private final User owner;
  private final List<ChatMessage.Fragment> fragments = new ArrayList<>();
  private Role role = Role.VIEWER;
  private Set<String> badges = Set.of();
  private @Nullable User sender;
  private ChatMessage.@Nullable Parent parent;
  private boolean fromOtherChannel;

  TestLine(TestEvents events, User owner) {
    this.events = events;
    this.owner = owner;
  }

  public TestLine from(String name) {
    sender = events.user(name);
    return this;
  }

  public TestLine as(Role role) {
    this.role = role;
    return this;
  }

  public TestLine badges(String... names) {
    badges = Set.of(names);
    return this;
  }

  /** Appends text. */
  public TestLine text(String text) {
    if (!text.isEmpty()) {
      fragments.add(new ChatMessage.Text(text));
    }
    return this;
  }

  /** Appends an emote that is sent again by its name, as on Twitch. */
  public TestLine emote(String name) {
    return emote(name, name);
  }

  /** Appends an emote with its markup, such as Kick's {@code [emote:1:KEKW]}. */
  public TestLine emote(String name, String markup) {
    fragments.add(new ChatMessage.Emote(name, markup));
    return this;
  }

  /** Marks the line as sent with the reply button. The text stays as it is. */
  public TestLine replyingTo(String name) {
    parent = new ChatMessage.Parent(events.origin("chat").id(), events.user(name));
    return this;
  }

  public TestLine fromOtherChannel() {
    fromOtherChannel = true;
    return this;
  }

  public ChatMessage build() {
    Origin origin = events.origin("chat");
    User from = sender == null ? namedAfterRole() : sender;
    return new ChatMessage(
        origin, origin.id(), from, role, badges, fragments, parent, fromOtherChannel);
  }

  private User namedAfterRole() {
    return role == Role.BROADCASTER ? owner : events.user(role.name().toLowerCase(Locale.ROOT));
  }
}
