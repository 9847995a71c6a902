package dev.kickstand.emulator.testing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.EmulatorException;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A file with a PutItem request on each line, whose table is named by its logical id. */
public record TableDump(Path file) {
  /** Puts the items into the tables of the stack with these references. */
  public void load(Map<String, String> references) throws IOException {
    for (String line : Files.readAllLines(file)) {
      ObjectNode put = (ObjectNode) Json.OWN.tree(line);
      put.put("TableName", requireNonNull(references.get(put.path("TableName").asText())));
      WebResponse answer =
          TestCloud.shared()
              .answer(new AwsCall("runner", "DynamoDB_20120810.PutItem", Json.OWN.write(put)));
      if (answer.status() != 200) {
        throw new EmulatorException("an item of " + file + " was refused: " + answer.body());
      }
    }
  }
}
