package dev.kickstand.bot.moderation.text;

import java.util.HashMap;
import java.util.Map;

/** Small letters that pass for Latin ones, themselves or as capitals, and typographic signs. */
final class LookAlikes {
  /** In each group the first character stands for the others. */
  private static final String GROUPS =
      "aаαɑᴀ bвβʙƀɓ cсςϲᴄƈȼ dԁᴅđɗ eеεєᴇɛɇ fꜰƒ gɡɢǥԍ hнηһհʜħ iіιıɩɪɨ jјϳȷᴊɉ kкκᴋƙ lӏʟłƚ"
          + " mмμᴍ nпνոɴɲ oоοօᴏø pрρᴘƥ qԛꞯ rгʀɍ sѕꜱʂ tтτᴛŧ uսᴜʉ vѵᴠʋ wԝωѡᴡ xхχ yуυүʏɏ zζᴢƶ"
          + " '’‘ʼ`´′ \"“”„ -‐‒–—−";

  private static final Map<Integer, Integer> PLAIN = new HashMap<>();

  static {
    for (String group : GROUPS.split(" ", -1)) {
      group.chars().skip(1).forEach(c -> PLAIN.put(c, (int) group.charAt(0)));
    }
    // Final sigma is a case of sigma, so they must end up alike.
    PLAIN.put((int) 'σ', (int) 'c');
  }

  private LookAlikes() {}

  static int plain(int c) {
    // Unicode gives the white-on-black circled and squared letters no decomposition.
    for (int a : new int[] {0x1F150, 0x1F170}) {
      if (c >= a && c < a + 26) {
        return 'a' + c - a;
      }
    }
    return PLAIN.getOrDefault(c, c);
  }
}
