package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayStatus;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TransferIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private final Owner owner = Owner.on(Platform.KICK, stack);

  private Tab upload(String kind, String text) {
    return owner.open("transfer").upload(kind, text.getBytes(UTF_8));
  }

  private static String lines(int count, String format) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(joining("\n"));
  }

  @Test
  void aFileIsPreviewedBeforeAnythingIsStored() {
    Tab preview =
        owner
            .open("transfer")
            .upload(
                "commands",
                "!addcom !café <b>Olé\n!addcom !web $(urlfetch x)"
                    .getBytes(StandardCharsets.UTF_16));

    assertThat(preview.text())
        .contains("1 command to add", "!café -cd=5 <b>Olé", "line 2: !web is left out");
    assertThat(owner.streamer().record().settings()).isEmpty();
    assertThat(preview.press("Import").text()).contains("1 command added", "<b>Olé");
  }

  @Test
  void aNamedEncodingIsUsed() {
    Tab form = owner.open("transfer").set("encoding", "", "KOI8-R");

    form.upload("words", "да".getBytes(Charset.forName("KOI8-R"))).press("Import");

    assertThat(owner.stored(WordList.SETTING).entries()).containsExactly("да");
  }

  @Test
  void aBadFileNamesItsLineAndPastedTextIsKept() {
    String pasted = "!addcom\nnonsense";

    Tab refused = owner.open("transfer").set("pasted", pasted).upload("commands", new byte[0]);

    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.beside("file")).contains("Line 1");
    assertThat(refused.html().expectFirst("textarea").wholeText()).isEqualTo(pasted);
    assertThat(upload("commands", "").beside("file")).contains("Choose a file");
    assertThat(upload("commands", "#".repeat(SubmittedForm.MAX_FILE + 1)).beside("file"))
        .contains("larger than 4 MB");
    assertThat(
            upload("commands", "!addcom !a b")
                .set("_parcel", "AAAA")
                .press("Import")
                .beside("file"))
        .contains("damaged");
  }

  @Test
  void whatWasAddedSinceThePreviewIsNotReplacedUnseen() {
    upload("words", "old").press("Import");
    Tab words = upload("words", "new");
    Tab commands = upload("commands", "!addcom !hi From the file");
    owner.open("words").set("words", "meanwhile").press("Add");
    owner.addCommand("!hi", "Meanwhile");

    assertThat(commands.press("Import").text()).contains("has changed", "1 to replace");
    Tab again = words.press("Replace my list");
    assertThat(again.status()).isEqualTo(409);
    again.press("Replace my list");
    assertThat(owner.stored(WordList.SETTING).entries()).containsExactly("new");
  }

  @Test
  void relaysComeBackFromABackupAsFarAsTheirOwnersAgree() {
    Streamer twitch = stack.connect(Platform.TWITCH);
    String kick = owner.streamer().id().toString();
    owner.link(twitch);
    owner
        .open("relays/edit")
        .set("from", twitch.id().toString())
        .set("prefix", "[T]")
        .press("Save");
    owner.open("relays/edit").set("from", "youtube:@kept").set("bots", "one").press("Save");
    owner.visitor().open(twitch, "relays/edit").set("from", kick).set("mask", "#").press("Save");
    List<Relay> before = relays();
    String backup = owner.open("transfer/export").response().body();
    stack.relays().endAll(owner.streamer().id());
    owner.open("relays/edit").set("from", "youtube:@kept").press("Save");

    Tab preview = upload("commands", backup);

    assertThat(preview.text())
        .contains(
            "The relay from twitch:" + twitch.account().login() + " is added",
            "youtube:@kept takes the backup's options",
            "The relay to twitch:");
    assertThat(relays()).hasSize(1);
    assertThat(preview.press("Import").text()).contains("3 relays restored.");
    assertThat(relays()).hasSize(3).isEqualTo(before);
    assertThat(upload("commands", backup).text()).contains("youtube:@kept is there already");

    Owner stranger = Owner.on(Platform.KICK, stack);
    Tab theirs = stranger.open("transfer").upload("commands", backup.getBytes(UTF_8));
    assertThat(theirs.texts("[aria-label=Left out] li"))
        .hasSize(2)
        .allMatch(line -> line.contains("its owner has not agreed"));
    assertThat(theirs.press("Import").text()).contains("1 relay restored, and 2 left out.");
    assertThat(stack.relays().of(twitch.id())).hasSize(2);
  }

  @Test
  void anEditedBackupsRelaysAreCheckedAndCounted() {
    String file = "{\"kickstand\": 1, \"settings\": {},\n\"relays\": {\"incoming\": [\n%s]}}";
    owner.open("relays/edit").set("from", "youtube:@mine").press("Save");

    assertThat(upload("commands", file.formatted("{\"channel\": \"nowhere\"}")).beside("file"))
        .contains("Line 3", "incoming[0].channel: must be like");
    assertThat(
            upload(
                    "commands",
                    file.formatted(
                        "{\"channel\": \"youtube:@a\", \"options\": {\"prefix\": \"!ban\"}}"))
                .beside("file"))
        .contains("options.prefix: must begin");
    assertThat(
            upload("commands", file.formatted(lines(11, "{\"channel\": \"youtube:@c%d\"},")))
                .beside("file"))
        .contains("can hold at most 10");
    Tab preview =
        upload(
            "commands",
            file.formatted(
                lines(10, "{\"channel\": \"youtube:@c%d\", \"options\": {\"mask\": \"#\"}},")));
    assertThat(preview.texts("[aria-label=Left out] li"))
        .containsExactly(
            "The relay from youtube:@c9 is left out. The target can take at most 10 relays.");
    assertThat(preview.press("Import").text()).contains("9 relays restored, and 1 left out.");
    assertThat(relays()).hasSize(10).allMatch(relay -> relay.options().targetFilters());
  }

  private List<Relay> relays() {
    return stack.relays().of(owner.streamer().id()).stream().map(RelayStatus::relay).toList();
  }

  @Test
  void aFullChannelIsPagedSearchedEditedAndMovedToAnother() {
    upload("commands", lines(CustomCommands.MAX, "!addcom !c%1$04d Answer %1$d")).press("Import");
    Tab words = upload("words", lines(WordList.MAX_ENTRIES, "word%d")).press("Import");
    Tab commands = owner.open("commands?page=40");
    Tab viewers = commands.follow("Public page");

    assertThat(List.of(words, commands, viewers))
        .allSatisfy(tab -> assertThat(tab.response().body()).hasSizeLessThan(100_000));
    assertThat(words.text()).contains("50,000 entries", "Page 1 of 250");
    assertThat(owner.open("words?q=word49999").press("Remove word49999").text())
        .contains("0 of 49,999 entries");
    assertThat(commands.follow("!c1999").set("response", "Changed").press("Save").text())
        .contains("Page 40 of 40", "Changed");
    assertThat(owner.addCommand("!more", "Too many").text()).contains("can hold at most 2000");

    HttpResponse<String> backup = owner.open("transfer/export").response();
    Owner heir = Owner.on(Platform.TWITCH, stack);
    Tab preview = heir.open("transfer").upload("commands", backup.body().getBytes(UTF_8));
    assertThat(preview.text()).contains("2,000 commands to add", "banned-words: 49999 entries");
    preview.press("Import");

    assertThat(backup.headers().firstValue("Content-Disposition").orElseThrow())
        .startsWith("attachment");
    assertThat(heir.stored(CustomCommands.SETTING)).isEqualTo(owner.stored(CustomCommands.SETTING));
    assertThat(heir.stored(WordList.SETTING).entries()).hasSize(49_999);
  }
}
