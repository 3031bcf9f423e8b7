package lightwork.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.image.Os9Checks;
import lightwork.object.ObjectSymbol;
import lightwork.object.Slice;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** An OS-9 module and the settings that objects give it; see docs/reference/lwlink.md#os9. */
final class Os9Module {
  static final String SETTINGS_SECTION = "__os9";

  private static final int HEADER_SIZE = 13;
  private static final int CRC_SIZE = 3;

  private final Diagnostics diagnostics;
  private final Map<String, Instance> setters = new HashMap<>();
  private String name = "";
  private int type = 1;
  private int language = 1;
  private int attributes = 8;
  private int revision;
  private int edition = -1;
  private int stack;

  Os9Module(Inputs inputs, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    Namesakes sections = inputs.sections().get(SETTINGS_SECTION);
    for (Instance instance : sections == null ? List.<Instance>of() : sections.all) {
      if (instance.object.isLinked) {
        List<ObjectSymbol> symbols = instance.section.locals();
        for (int i = symbols.size() - 1; i >= 0; i--) {
          readSetting(instance, Text.lower(symbols.get(i).name()), symbols.get(i).value());
        }
        readName(instance);
      }
    }
  }

  private void readSetting(Instance instance, String setting, int value) {
    switch (setting) {
      case "type" -> type = highDigit(value);
      case "attr" -> attributes = highDigit(value);
      case "lang" -> language = value & 15;
      case "rev" -> revision = value & 15;
      case "edition" -> edition = value & 0xFF;
      default -> {
        stack += setting.equals("stack") ? value : 0;
        return;
      }
    }
    noteSetter(setting, instance);
  }

  /** These may be written as they stand in the header, such as {@code $80} for 8. */
  private static int highDigit(int value) {
    return (value > 15 ? value >> 4 : value) & 15;
  }

  private void readName(Instance instance) {
    Slice code = instance.code;
    int length = 0;
    while (length < code.size() && code.get(length) != 0) {
      length++;
    }
    if (length > 0) {
      name = Text.of(code.array(), code.start(), code.start() + length);
      noteSetter("name", instance);
    }
  }

  private void noteSetter(String setting, Instance instance) {
    Instance earlier = setters.put(setting, instance);
    if (earlier != null && earlier != instance) {
      diagnostics.add(
          LinkProblem.OS9_SETTING_REPEATED, setting, earlier.object.origin, instance.object.origin);
    }
  }

  Bytes write(String defaultName, Bytes code, int entry, int bssSize) {
    String moduleName = name.isEmpty() ? defaultName : name;
    int nameOffset = HEADER_SIZE + code.size();
    int size = nameOffset + moduleName.length() + (edition < 0 ? 0 : 1) + CRC_SIZE;
    Bytes out = new Bytes(size).word(Os9Checks.SYNC).word(size).word(nameOffset);
    out.add(type * 16 + language).add(attributes * 16 + revision);
    out.add(Os9Checks.headerCheck(out.array(), 0)).word(entry).word(bssSize + stack).add(code);
    for (int i = 0; i < moduleName.length(); i++) {
      out.add(moduleName.charAt(i) | (i == moduleName.length() - 1 ? 0x80 : 0));
    }
    if (edition >= 0) {
      out.add(edition);
    }
    int crc = Os9Checks.crc(out.array(), 0, out.size());
    return out.add(crc >> 16).word(crc);
  }
}
