package dev.kickstand.local.project;

import dev.kickstand.local.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** One of Kickstand's own pom.xml files. */
record Pom(Path file, Document document) {
  static Pom in(Path folder) throws IOException {
    Path file = folder.resolve("pom.xml");
    try {
      return new Pom(
          file, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    } catch (SAXException | ParserConfigurationException e) {
      throw new CommandException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  String artifactId() {
    return texts("/project/artifactId").get(0);
  }

  String version() {
    return texts("/project/version | /project/parent/version").get(0);
  }

  boolean isParent() {
    return texts("/project/packaging").contains("pom");
  }

  List<Path> modules() {
    return texts("/project/modules/module").stream().map(file::resolveSibling).toList();
  }

  /** Of a plugin or a library that it names. */
  Optional<String> versionOf(String artifactId) {
    return texts("//*[artifactId='" + artifactId + "']/version").stream().findFirst();
  }

  /**
   * A module states the version once, ahead of any other: the root its own, the rest a parent's.
   */
  String withVersion(String version) throws IOException {
    return Files.readString(file)
        .replaceFirst(
            Pattern.quote("<version>" + version() + "</version>"),
            "<version>" + version + "</version>");
  }

  private List<String> texts(String path) {
    try {
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(path, document, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent().strip())
          .toList();
    } catch (XPathExpressionException e) {
      throw new IllegalArgumentException(path, e);
    }
  }
}
