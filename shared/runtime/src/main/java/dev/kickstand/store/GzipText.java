package dev.kickstand.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.json.MalformedJsonException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Text as base64 of gzip, for values that could outgrow an item or a message. */
public final class GzipText {
  private GzipText() {}

  public static String pack(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  public static String unpack(String packed) {
    try (GZIPInputStream gzip =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
      return new String(gzip.readAllBytes(), UTF_8);
    } catch (IOException | IllegalArgumentException e) {
      throw new MalformedJsonException("a packed value is damaged");
    }
  }
}
