package dev.kickstand.dashboard.transfer;

import dev.kickstand.ChannelId;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.relay.RelayPages;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.relay.RelayTransfer;
import dev.kickstand.relay.Relays;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms that import, and the export. */
public record TransferPage(
    App app,
    Menu menu,
    Relays relays,
    Function<ChannelId, Memory> memories,
    BiFunction<ChannelId, Ledger, Balances> balances) {
  /** Lambda answers with at most 6 MiB, in which the backup is an escaped JSON string. */
  private static final int LARGEST_ANSWER = 6_200_000;

  /** One importer's form. */
  public record Upload(
      String name, String title, String about, Input pasted, Input encoding, String error) {}

  /** What the template shows. */
  public record View(List<Upload> uploads, boolean hasLedgers) {}

  public void addTo(Routes routes) {
    routes.get("transfer", context -> context.show(200, "transfer.jte", page(context, null, "")));
    routes.get("transfer/export", this::export);
    for (Importer importer : importers()) {
      routes.upload("transfer/" + importer.name(), context -> take(context, importer));
    }
  }

  private List<Importer> importers() {
    Importer commands = new CommandImporter(app, this::backupOf);
    return menu.has(Section.WORDS) ? List.of(commands, new WordImporter()) : List.of(commands);
  }

  private WebResponse take(PageContext context, Importer importer) {
    try {
      String packedFile = context.posted().text("_parcel");
      TextFile file =
          packedFile.isEmpty() ? Uploads.read(context.posted()) : Uploads.unpack(packedFile);
      Optional<WebResponse> done =
          packedFile.isEmpty() ? Optional.empty() : importer.apply(file, context);
      return done.orElseGet(
          () ->
              context.show(
                  packedFile.isEmpty() ? 200 : 409,
                  "preview.jte",
                  new Pending(
                      importer.name(),
                      importer.preview(file, context),
                      Uploads.pack(file),
                      !packedFile.isEmpty(),
                      sharedIn(context))));
    } catch (BadFileException e) {
      String error = "Nothing was imported. " + TextFormat.sentence(String.valueOf(e.getMessage()));
      return context.show(422, "transfer.jte", page(context, importer, error));
    }
  }

  /**
   * A file between its preview and its import. It waits in the page, so nothing is stored for it.
   *
   * @param again whether the channel has changed since an earlier preview
   * @param shared the titles of the settings that an import would change in the linked channel too
   */
  public record Pending(
      String name, Preview preview, String packedFile, boolean again, List<String> shared) {}

  private List<String> sharedIn(PageContext context) {
    return app.settings().values().stream()
        .filter(each -> context.settings().sharedWith(each.setting()).isPresent())
        .map(SettingDeclaration::title)
        .toList();
  }

  private View page(PageContext context, @Nullable Importer failed, String error) {
    return new View(
        importers().stream()
            .map(
                each ->
                    failed != null && each.name().equals(failed.name())
                        ? upload(each, context.posted(), error)
                        : upload(each, SubmittedForm.NOTHING, ""))
            .toList(),
        !app.ledgers().isEmpty());
  }

  private static Upload upload(Importer importer, SubmittedForm posted, String error) {
    return new Upload(
        importer.name(),
        importer.title(),
        importer.about(),
        Input.of(Uploads.PASTED, posted.text(Uploads.PASTED.path()), ""),
        Input.of(Uploads.ENCODING, posted.text(Uploads.ENCODING.path()), ""),
        error);
  }

  private ChannelBackup backupOf(PageContext context) {
    return new ChannelBackup(
        app,
        context.settings(),
        new RelayTransfer(relays, context.id(), RelayPages.ownedBy(context)),
        new BalanceTransfer(
            app, context.platform(), ledger -> balances.apply(context.id(), ledger)));
  }

  private WebResponse export(PageContext context) {
    ChannelBackup whole =
        context.query("balances").equals("no")
            ? backupOf(context).withoutBalances()
            : backupOf(context);
    String backup;
    try {
      backup = whole.export(memories.apply(context.id()));
    } catch (BalanceTransfer.TooMany e) {
      throw new PageException(
          422,
          "The backup is too large to download",
          TextFormat.sentence(String.valueOf(e.getMessage())) + " Download it without balances.");
    }
    if (Json.OWN.write(backup).length() > LARGEST_ANSWER) {
      throw new PageException(
          422,
          "The backup is too large to download",
          "It is over 6 MB. The operator can save it with ./kickstand export."
              + (whole.balances() == null || app.ledgers().isEmpty()
                  ? ""
                  : " You can also try it without balances."));
    }
    String name =
        "kickstand-%s-%s-%s.json"
            .formatted(
                context.platform().key(),
                context.id().userId(),
                LocalDate.ofInstant(context.now(), ZoneOffset.UTC));
    return WebResponse.of(200, "application/json", backup)
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"");
  }
}
