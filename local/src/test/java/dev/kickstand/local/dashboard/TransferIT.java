package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.Platform;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.dashboard.transfer.BalanceTransfer;
import dev.kickstand.dashboard.transfer.ChannelBackup;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.RelayTransfer;
import dev.kickstand.store.GzipText;
import java.lang.reflect.Proxy;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TransferIT {
  private static final Ledger COINS = new Ledger("coins", List.of("gold", "silver"));

  @RegisterExtension static final TestStack stack = new TestStack(appWithCoins()).withoutPolling();

  private final Owner owner = Owner.on(Platform.KICK, stack);

  private static App appWithCoins() {
    App app = Handlers.app();
    app.ledger(COINS);
    return app;
  }

  private static Balances coins(Owner of) {
    return stack.stores().balances(of.streamer().id(), COINS);
  }

  private static Balances.Account account(String id, String name, long gold, long silver) {
    return new Balances.Account(id, name, Map.of("gold", gold, "silver", silver));
  }

  private static String backupWithCoins(String units, String accounts) {
    return """
   {"kickstand": 1, "settings": {}, "balances": {"platform": "kick", "ledgers": {
   "coins": {"units": [%s], "packed": ["%s"]}}}}"""
        .formatted(units, GzipText.pack(accounts).replaceAll("(.{8000})", "$1\", \""));
  }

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

  @Test
  void balancesComeBackFromABackupUnlessTheyAreDeclinedOrMissing() {
    String older = owner.open("transfer/export").response().body();
    List<Balances.Account> saved =
        List.of(account("1", "Zoë \"一\"", Balances.MAX_AMOUNT, 0), account("", "unclaimed", 5, 7));
    coins(owner).putAll(saved);
    String backup = owner.open("transfer").follow("Download").response().body();
    String without = owner.open("transfer").follow("Without balances").response().body();
    List<Balances.Account> later =
        List.of(
            account("1", "Zoë \"一\"", 3, 3),
            account("", "unclaimed", 1, 1),
            account("2", "newcomer", 9, 9));
    coins(owner).putAll(later);

    assertThat(without).isEqualTo(older).doesNotContain("\"balances\"");
    assertThat(upload("commands", older).press("Import").text()).contains("Imported");
    assertThat(upload("commands", backup).set("_balances", "off").press("Import").text())
        .contains("Imported");
    Tab preview = upload("commands", backup);
    assertThat(preview.text()).contains("The gold and silver of 2 viewers are set");
    assertThat(coins(owner).all()).hasSameElementsAs(later);

    preview.press("Import");
    assertThat(coins(owner).all())
        .containsExactlyInAnyOrder(saved.get(0), saved.get(1), later.get(2));

    Owner elsewhere = Owner.on(Platform.TWITCH, stack);
    Tab theirs = elsewhere.open("transfer").upload("commands", backup.getBytes(UTF_8));
    assertThat(theirs.text()).contains("accounts on another platform");
    theirs.press("Import");
    assertThat(coins(elsewhere).all()).isEmpty();
  }

  @Test
  void aBackupsBalancesAreCheckedBeforeAnythingIsStored() {
    String gold = "\"gold\"";
    Map.of(
            backupWithCoins(gold, "1\tann\t5\n2\tbob\t-1\n"), "account 2 must have amounts from 0",
            backupWithCoins(gold, "1\tann\t5\t6\n"), "account 1 must be an id",
            backupWithCoins("", "1\tann\n"), "different units",
            backupWithCoins(gold, "1\tann\t5\n").replace("H4sI", "H4s"), "damaged",
            backupWithCoins(gold, "1\tann\t5\n".repeat(250_001)), "at most 250,000 accounts",
            backupWithCoins(gold, "x".repeat(25 << 20)), "24 MiB")
        .forEach(
            (file, cause) ->
                assertThat(upload("commands", file).beside("file")).contains("Line 2", cause));
    assertThat(
            upload("commands", backupWithCoins(gold, "1\tann\t5\n").replace("coins", "gems"))
                .text())
        .contains("gems are left out");
    assertThat(coins(owner).all()).isEmpty();

    Tab preview = upload("commands", backupWithCoins("\"copper\", \"silver\"", "1\tann\t5\t6\n"));
    assertThat(preview.text()).contains("copper are left out");
    preview.press("Import");
    assertThat(coins(owner).all()).containsExactly(account("1", "ann", 0, 6));
  }

  @Test
  void aHundredThousandBalancesPassLambdasLimitsBothWays() {
    Random random = new Random(1);
    // Random letters pack worse than real names do.
    List<Balances.Account> accounts =
        IntStream.range(0, 100_000)
            .mapToObj(
                i ->
                    account(
                        Long.toString(100_000_000L + i * 9000L + random.nextInt(9000)),
                        random
                            .ints(4 + random.nextInt(22), 'a', 'z' + 1)
                            .mapToObj(Character::toString)
                            .collect(joining()),
                        1 + random.nextInt(10_000_000),
                        random.nextInt(1_000_000)))
            .toList();
    coins(owner).putAll(accounts);
    Owner heir = Owner.on(Platform.KICK, stack);

    String backup = owner.open("transfer/export").response().body();
    Tab done = heir.open("transfer").upload("commands", backup.getBytes(UTF_8)).press("Import");

    assertThat(backup.length()).as("what an upload may have").isLessThan(4_000_000);
    assertThat(done.text()).contains("100,000 viewers");
    assertThat(new HashSet<>(coins(heir).all()).equals(new HashSet<>(accounts))).isTrue();
  }

  @Test
  void moreBalancesThanABackupHoldsAreRefusedOnExport() {
    Balances crowded =
        (Balances)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Balances.class},
                (self, method, arguments) ->
                    Collections.nCopies(250_001, account("1", "ann", 1, 1)));
    ChannelBackup backup =
        new ChannelBackup(
            stack.app(),
            owner.streamer().settings(),
            new RelayTransfer(stack.relays(), owner.streamer().id(), channel -> true),
            new BalanceTransfer(stack.app(), Platform.KICK, ledger -> crowded));
    Memory memory = stack.stores().memory(owner.streamer().id());

    assertThatThrownBy(() -> backup.export(memory))
        .hasMessage("the channel has 250,001 balances, and a backup holds 250,000");
    assertThat(backup.withoutBalances().export(memory)).contains("settings");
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
