package org.beamcheck.report.drawing;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG document, read back. */
final class Picture {
  record Label(String text, double left, double right, double baseline) {
    boolean overlaps(Label other) {
      return left < other.right && other.left < right && Math.abs(baseline - other.baseline) < 11;
    }
  }

  private final Document document;

  Picture(String svg) {
    try {
      document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)));
    } catch (IOException | ParserConfigurationException | SAXException failure) {
      throw new AssertionError("not well-formed: " + svg, failure);
    }
  }

  List<String> texts() {
    return labels().stream().map(Label::text).toList();
  }

  List<Label> labels() {
    return elements("text").map(Picture::label).toList();
  }

  /** The vertices of each curve, as x, y, x, y and so on. */
  List<double[]> curves() {
    return elements("path")
        .filter(path -> path.getAttribute("stroke").equals(Canvas.CURVE))
        .map(
            path ->
                Stream.of(path.getAttribute("d").substring(1).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  private Stream<Element> elements(String tag) {
    NodeList found = document.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }

  private static Label label(Element text) {
    double width = Canvas.widthOf(text.getTextContent());
    double left =
        Double.parseDouble(text.getAttribute("x"))
            - (text.hasAttribute("text-anchor") ? 0 : width / 2);
    return new Label(
        text.getTextContent(), left, left + width, Double.parseDouble(text.getAttribute("y")));
  }
}
