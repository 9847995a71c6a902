package dev.kickstand.dashboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.dashboard.page.PageException;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.http.Params;
import dev.kickstand.web.WebRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;

/** Reads what a browser posts. */
final class RequestBodies {
  private static final int MAX_FIELDS = 100;
  private static final String FILE = "file";

  private RequestBodies() {}

  static SubmittedForm read(WebRequest request, int maxBytes) {
    byte[] body = request.body();
    if (body.length > maxBytes) {
      throw new PageException(
          413,
          "That is too much at once",
          "Nothing was changed. A file can have "
              + SubmittedForm.MAX_FILE_TEXT
              + ", and a long list goes in as a file. Go back, and send less.");
    }
    String type = request.headers().getOrDefault("content-type", "");
    try {
      return switch (type.split(";", 2)[0].strip().toLowerCase(Locale.ROOT)) {
        case "application/x-www-form-urlencoded" -> encoded(new String(body, UTF_8));
        case "multipart/form-data" -> multipart(body, parameter(type, "boundary"));
        default ->
            throw new PageException(
                415, "That is not a form", "Nothing was changed. Use the dashboard's own pages.");
      };
    } catch (IOException | IllegalArgumentException e) {
      throw new PageException(
          400,
          "The form arrived damaged",
          "Nothing was changed: it was cut short, wrongly encoded or has too many fields. Go back, and send it again.");
    }
  }

  private static SubmittedForm encoded(String text) throws IOException {
    if (text.chars().filter(c -> c == '&').count() >= MAX_FIELDS) {
      throw new IOException("too many fields");
    }
    return new SubmittedForm(Params.parse(text), new byte[0]);
  }

  private static SubmittedForm multipart(byte[] body, String boundary) throws IOException {
    if (boundary.isEmpty()) {
      throw new IOException("no boundary");
    }
    MultipartStream parts =
        new MultipartStream(
            new ByteArrayInputStream(body), boundary.getBytes(ISO_8859_1), 8192, null);
    // The header holds the file's name, which can be long.
    parts.setPartHeaderSizeMax(4096);
    Params fields = Params.NONE;
    byte[] file = new byte[0];
    int count = 0;
    for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
      if (++count > MAX_FIELDS) {
        throw new IOException("too many fields");
      }
      String name = nameIn(parts.readHeaders());
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      parts.readBodyData(content);
      if (name.equals(FILE)) {
        file = content.toByteArray();
      } else {
        fields = fields.and(name, content.toString(UTF_8));
      }
    }
    return new SubmittedForm(fields, file);
  }

  private static String nameIn(String headers) throws IOException {
    return headers
        .lines()
        .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
        .map(line -> parameter(line, "name"))
        .findFirst()
        .orElseThrow(() -> new IOException("a part has no name"));
  }

  private static String parameter(String header, String name) {
    ParameterParser parser = new ParameterParser();
    parser.setLowerCaseNames(true);
    return requireNonNullElse(parser.parse(header, ';').get(name), "");
  }
}
