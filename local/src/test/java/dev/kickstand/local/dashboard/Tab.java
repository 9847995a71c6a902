package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.http.Params;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A page as it was loaded, whose forms can be filled in and sent. */
public record Tab(Visitor visitor, HttpResponse<String> response, Document html) {
  static final String FORM = "application/x-www-form-urlencoded";
  private static final String BOUNDARY = "between-the-parts";

  public int status() {
    return response.statusCode();
  }

  public String text() {
    return html.expectFirst("main").text();
  }

  List<String> texts(String selector) {
    return html.select(selector).eachText();
  }

  String token() {
    return value(PageLayout.TOKEN);
  }

  public String value(String name) {
    return control(name).val();
  }

  /** What stands beside a field. */
  public String beside(String name) {
    return control(name).closest(".field").select(".error, .theirs").text();
  }

  URI link(String text) {
    return URI.create(html.expectFirst("main a:contains(" + text + ")").absUrl("href"));
  }

  public Tab follow(String text) {
    return visitor.open(link(text).toString());
  }

  /** Types into the fields of this name in turn, or picks among them. */
  public Tab set(String name, String... values) {
    List<Element> controls = html.select("main [name=\"" + name + "\"]");
    for (int i = 0; i < values.length; i++) {
      String value = values[i];
      Element control = controls.get(i);
      if (control.nameIs("select")) {
        control.children().forEach(option -> option.attr("selected", option.val().equals(value)));
      } else if (control.is("[type=radio], [type=checkbox]")) {
        controls.forEach(
            each -> each.attr("checked", each.val().equals(value) || value.equals("on")));
      } else {
        control.val(value);
      }
    }
    return this;
  }

  /** Presses the first button with this text or label. */
  public Tab press(String label) {
    Element button =
        html.select("button").stream()
            .filter(each -> each.text().equals(label) || each.attr("aria-label").equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no button '" + label + "' in: " + text()));
    Element form = button.closest("form");
    Params fields =
        fields(form).and(button.attr("name"), button.hasAttr("name") ? button.val() : null);
    return visitor.post(
        URI.create(form.absUrl("action")), FORM, fields.encoded().getBytes(UTF_8), "same-origin");
  }

  /** Sends the form that takes this kind of file. */
  Tab upload(String kind, byte[] file) {
    Element form = html.expectFirst("form[action$=/" + kind + "]:has([type=file])");
    Element button = form.expectFirst("button");
    Params fields =
        fields(form).and(button.attr("name"), button.hasAttr("name") ? button.val() : null);
    String head = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    fields
        .names()
        .forEach(
            name ->
                body.writeBytes(
                    (head.formatted(name, "") + fields.first(name).orElseThrow() + "\r\n")
                        .getBytes(UTF_8)));
    body.writeBytes(head.formatted("file", "; filename=\"list.txt\"").getBytes(UTF_8));
    body.writeBytes(file);
    body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return visitor.post(
        URI.create(form.absUrl("action")),
        "multipart/form-data; boundary=" + BOUNDARY,
        body.toByteArray(),
        "same-origin");
  }

  private Element control(String name) {
    return html.expectFirst("[name=\"" + name + "\"]");
  }

  private static Params fields(Element form) {
    Params fields = Params.NONE;
    for (Element control : form.select("input[name]:not([type=file]), textarea, select")) {
      if (control.nameIs("select")) {
        fields =
            fields.and(
                control.attr("name"),
                requireNonNullElse(control.selectFirst("[selected]"), control.child(0)).val());
      } else if (control.nameIs("textarea")) {
        fields = fields.and(control.attr("name"), control.wholeText().replace("\n", "\r\n"));
      } else if (!control.is("[type=radio], [type=checkbox]") || control.hasAttr("checked")) {
        fields =
            fields.and(control.attr("name"), control.is("[type=checkbox]") ? "on" : control.val());
      }
    }
    return fields;
  }
}
