package dev.kickstand.bot.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes without ever putting a replacement character in place of what the file held. */
final class Decoding {
  private Decoding() {}

  static Optional<String> attempt(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  static String strictly(byte[] bytes, Charset charset) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException e) {
      throw new BadFileException(
          lineAfter(new String(bytes, 0, input.position(), charset)),
          "this is not valid "
              + charset.name()
              + " text; retype the line or save the file as UTF-8");
    }
  }

  /** The number of the line on which a text ends. */
  static int lineAfter(String text) {
    return (int) (text + ".").lines().count();
  }
}
