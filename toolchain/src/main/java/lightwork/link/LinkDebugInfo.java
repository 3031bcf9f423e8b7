package lightwork.link;

import lightwork.object.ObjectSection;
import lightwork.object.Provenance;
import lightwork.text.Bytes;
import lightwork.text.Json;
import lightwork.text.Text;
import lightwork.text.TooLargeException;

/**
 * The sections and symbols of a program, for debuggers; see
 * docs/reference/debug-info.md#from-lwlink.
 */
public final class LinkDebugInfo {
  private static final int VERSION = 1;

  private LinkDebugInfo() {}

  public static Bytes write(LinkedProgram program) {
    refuseIfTooLarge(program);
    Bytes out = new Bytes(4096);
    Json json = new Json(out).open('{');
    json.key("format").value("lightwork-link-debug-info").key("version").value(VERSION);
    json.key("outputFormat").value(program.format().word()).key("entry").value(program.entry());
    json.key("sections").open('[');
    for (LayoutEntry entry : program.layout()) {
      section(json, entry);
    }
    json.close(']').key("symbols").open('[');
    for (LinkedSymbol symbol : program.symbols()) {
      symbol(json, symbol);
    }
    json.close(']').close('}');
    return out.add('\n');
  }

  /** Names recur for each entry, so a small input can ask for more than could be written soon. */
  private static void refuseIfTooLarge(LinkedProgram program) {
    long size = 0;
    for (LayoutEntry entry : program.layout()) {
      size += entry.section().name().length();
      for (Provenance origin = entry.origin(); origin != null; origin = origin.archive()) {
        size += origin.name().length();
      }
    }
    if (size > Bytes.LIMIT) {
      throw new TooLargeException();
    }
  }

  private static void section(Json json, LayoutEntry entry) {
    ObjectSection section = entry.section();
    json.open('{').key("name").value(section.name());
    json.key("kind").value(section.isConstant() ? "constant" : section.isBss() ? "bss" : "bytes");
    json.key("address").value(entry.address()).key("size").value(entry.size());
    if (entry.hasRunAddress()) {
      json.key("runAddress").value(entry.runAddress());
    }
    json.key("file").value(entry.origin().name()).key("archives").open('[');
    for (Provenance outer = entry.origin().archive(); outer != null; outer = outer.archive()) {
      json.value(outer.name());
    }
    json.close(']').close('}');
  }

  private static void symbol(Json json, LinkedSymbol symbol) {
    json.open('{').key("name").value(symbol.name());
    json.key("kind").value(Text.lower(symbol.kind().name())).key("value").value(symbol.value());
    if (symbol.entry() >= 0) {
      json.key("section").value(symbol.entry());
    }
    if (symbol.scope() >= 0) {
      json.key("scope").value(symbol.scope());
    }
    json.close('}');
  }
}
