package dev.kickstand.bot.moderation;

import dev.kickstand.bot.moderation.links.Link;
import dev.kickstand.bot.moderation.links.LinkFinder;
import dev.kickstand.bot.moderation.text.CharacterCounts;
import dev.kickstand.bot.moderation.text.ExtensionEmotes;
import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.event.ChatMessage;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line under inspection. Each view of it is worked out when a rule first asks, and only once. */
final class AnalyzedLine {
  private static final String ACTION = "\u0001ACTION ";

  private final String typed;
  private final int emotes;
  private @Nullable Folded folded;
  private @Nullable List<Link> links;
  private @Nullable CharacterCounts counts;

  AnalyzedLine(List<ChatMessage.Fragment> fragments) {
    StringBuilder text = new StringBuilder();
    int count = 0;
    for (ChatMessage.Fragment fragment : fragments) {
      boolean emote = fragment instanceof ChatMessage.Emote;
      text.append(emote ? " " : fragment.text());
      count += emote ? 1 : 0;
    }
    String whole = text.toString();
    typed = whole.startsWith(ACTION) ? whole.substring(ACTION.length()) : whole;
    emotes = count;
  }

  /** What the sender typed, with a space for each emote. */
  Folded folded() {
    if (folded == null) {
      folded = Folded.of(typed);
    }
    return folded;
  }

  List<Link> links() {
    if (links == null) {
      links = LinkFinder.in(folded());
    }
    return links;
  }

  /** Leaves links out, since their capitals and symbols are not the sender's. */
  CharacterCounts counts() {
    if (counts == null) {
      counts = CharacterCounts.of(prose());
    }
    return counts;
  }

  /** The same without the browser extensions' emotes. */
  CharacterCounts countsWithout(Set<String> ownEmotes) {
    return CharacterCounts.of(ExtensionEmotes.blankedIn(prose(), ownEmotes));
  }

  private String prose() {
    StringBuilder prose = new StringBuilder(typed);
    for (Link link : links()) {
      for (int at = link.span().start(); at < link.span().end(); at++) {
        prose.setCharAt(at, ' ');
      }
    }
    return prose.toString();
  }

  int length() {
    return (links().isEmpty() ? counts() : CharacterCounts.of(typed)).length();
  }

  int emotesAndEmoji() {
    return emotes + counts().emoji();
  }
}
