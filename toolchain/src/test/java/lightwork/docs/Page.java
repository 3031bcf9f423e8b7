package lightwork.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown file. */
final class Page {
  private final Node document;

  Page(Path file) {
    try {
      Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
      document = parser.parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> links() {
    List<String> links = new ArrayList<>();
    all(document, Link.class).forEach(link -> links.add(link.getDestination()));
    all(document, Image.class).forEach(image -> links.add(image.getDestination()));
    return links;
  }

  /** The anchors of the headings, as GitHub makes them. */
  List<String> anchors() {
    List<String> anchors = new ArrayList<>();
    for (Heading heading : all(document, Heading.class)) {
      StringBuilder title = new StringBuilder();
      for (Node node : all(heading, Node.class)) {
        title.append(node instanceof Text text ? text.getLiteral() : "");
        title.append(node instanceof Code code ? code.getLiteral() : "");
      }
      String plain = title.toString().toLowerCase(Locale.ROOT);
      String base = plain.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String anchor = base;
      for (int repeat = 1; anchors.contains(anchor); repeat++) {
        anchor = base + "-" + repeat;
      }
      anchors.add(anchor);
    }
    return anchors;
  }

  List<FencedCodeBlock> codeBlocks() {
    return all(document, FencedCodeBlock.class);
  }

  private static <T> List<T> all(Node parent, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      }
      found.addAll(all(child, type));
    }
    return found;
  }
}
