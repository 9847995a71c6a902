package dev.kickstand.bot.moderation.text;

import java.util.List;
import java.util.Set;

/** The emotes of 7TV, BetterTTV and FrankerFaceZ, which reach a bot as plain words. */
public final class ExtensionEmotes {
  /** Those that are in most channels and have many capitals. Twitch's own are words on Kick. */
  private static final Set<String> COMMON =
      Set.copyOf(
          List.of(
              """
          KEKW KEKL KEK KEKWait KEKWiggle KEKLEO KEKYou LUL LULW LULE LULWW OMEGALUL OMEGALOL OMEGALULiguess
          MEGALUL OMEGAROLL OMEGADANCE OMEGALAUGHING ICANT LMAO LMFAO LOL LOLW ROFL XD XDD
          POG POGGERS POGGIES POGCRAZY PogU PogO POGU PagMan PagChomp PogChamp PogBones POGSLIDECOG HYPERS
          EZ EZY Clap HYPERCLAP GIGACHAD BASED COPIUM HOPIUM AYAYA DESPAIR AWARE CAUGHT CLUELESS SUSSY SUS
          NODDERS NOPERS YEP NOP NOTED HUH HUHH WAYTOODANK AINTNOWAY NAHH NAHHH NOWAY NOWAYING NOOO NOOOO
          OOOO LETSGO LETSGOOO CLASSIC CINEMA LMAOOO GAMBA RIPBOZO BOOBA PETTHE WICKED SEGS TRUEING BRUH BRUHH
          PepeLaugh PepeHands PepeJAM PepegaAim pepeJAM pepeD catJAM ratJAM ODAJAM DANKIES DANKHACKERMANS HACKERMANS
          monkaS monkaW monkaOMEGA monkaGIGA monkaTOS monkaGIGAftRobert MONKA FeelsBadMan FeelsGoodMan FeelsStrongMan
          FeelsDankMan FeelsOkayMan WeirdChamp 5Head 4HEad 3Head KKona KKonaW KKomrade ZULUL TriKool TriDance
          gachiGASM gachiBASS gachiHYPER HandsUp AlienPls PartyParrot SourPls RareParrot NOIDONTTHINKSO MODS POLICE
          SNIFFA EDM RAGEY MALD BOOMIES PAUSECHAMP PauseChamp WIDEGIGACHAD VIBE DIESOFCRINGE SAJ LO ASSEMBLE TOOBASED
          D: OMEGAPOGGERS REEEE SALUTE GOAT GG GGEZ ANELE DBstyle SMOrc DOGGO WW
          """
                  .strip()
                  .split("\\s+", -1)));

  private ExtensionEmotes() {}

  /** The text with a space for each one, common or among the channel's own. Their case matters. */
  public static String blankedIn(String text, Set<String> own) {
    StringBuilder rest = new StringBuilder(text.length());
    for (int start = 0; start < text.length(); ) {
      int space = text.indexOf(' ', start);
      int end = space < 0 ? text.length() : space;
      String word = text.substring(start, end);
      rest.append(COMMON.contains(word) || own.contains(word) ? "" : word).append(' ');
      start = end + 1;
    }
    return rest.toString();
  }
}
