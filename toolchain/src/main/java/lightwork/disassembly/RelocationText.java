package lightwork.disassembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.object.OperatorCode;
import lightwork.object.Relocation;
import lightwork.object.Term;

/** A relocation as an expression of the source, with offsets in sections as labels. */
final class RelocationText {
  private static final int MOST_TERMS = 200;

  /** The spellings of the operators, from code 1. The unary ones end in a bracket. */
  private static final String[] OPERATORS = {
    "+", "-", "*", "/", "%", "\\", "&", "|", "^", "&&", "||", "-(", "~(", "255&~(", "==", "!=", ">",
    ">=", "<", "<="
  };

  /** A number plus multiples of names. A name is a section's base, or else finished text. */
  private record Linear(Map<String, Integer> multiples, int number) {
    static Linear of(String name) {
      return new Linear(Map.of(name, 1), 0);
    }

    Linear plus(Linear other, int factor) {
      Map<String, Integer> all = new LinkedHashMap<>(multiples);
      other.multiples.forEach((name, n) -> all.put(name, all.getOrDefault(name, 0) + factor * n));
      Map<String, Integer> left = new LinkedHashMap<>();
      all.forEach(
          (name, n) -> {
            if (n != 0) {
              left.put(name, n);
            }
          });
      return new Linear(left, number + factor * other.number);
    }
  }

  private static final Linear ZERO = new Linear(Map.of(), 0);

  private final Map<String, SectionLabels> sections;

  /** Takes the labels of an object's sections, by the names of their base symbols. */
  RelocationText(Map<String, SectionLabels> sections) {
    this.sections = sections;
  }

  /** The value of a field in the section with a base symbol. */
  String value(Relocation relocation, String base) {
    return text(evaluate(relocation, base));
  }

  /** The address that a field stands for, if it holds its distance from an offset. */
  String target(Relocation relocation, String base, int from) {
    return text(evaluate(relocation, base).plus(new Linear(Map.of(base, 1), from), 1));
  }

  private Linear evaluate(Relocation relocation, String base) {
    List<Linear> stack = new ArrayList<>();
    boolean isSound = relocation.terms().size() <= MOST_TERMS;
    for (int i = 0; isSound && i < relocation.terms().size(); i++) {
      Term term = relocation.terms().get(i);
      switch (term.kind()) {
        case Term.INTEGER -> stack.add(new Linear(Map.of(), term.value()));
        case Term.SECTION_ADDRESS -> stack.add(Linear.of(base));
        case Term.LOCAL, Term.EXTERNAL -> {
          boolean isBase = sections.containsKey(term.name());
          stack.add(Linear.of(isBase ? term.name() : SectionLabels.spelling(term.name())));
        }
        case Term.OPERATOR -> isSound = apply(term.value(), stack);
        case Term.FLAGS -> {}
        default -> isSound = false;
      }
    }
    return !isSound || stack.size() > 1 ? Linear.of("?") : stack.isEmpty() ? ZERO : stack.get(0);
  }

  private boolean apply(int code, List<Linear> stack) {
    String spelling = code >= 1 && code <= OPERATORS.length ? OPERATORS[code - 1] : "?";
    boolean isUnary = spelling.endsWith("(");
    if (stack.size() < (isUnary ? 1 : 2)) {
      return false;
    }
    Linear right = stack.remove(stack.size() - 1);
    Linear left = isUnary ? ZERO : stack.remove(stack.size() - 1);
    if (code == OperatorCode.PLUS || code == OperatorCode.MINUS || code == OperatorCode.NEGATE) {
      stack.add(left.plus(right, code == OperatorCode.PLUS ? 1 : -1));
    } else if (code == OperatorCode.TIMES && left.multiples.isEmpty()) {
      stack.add(ZERO.plus(right, left.number));
    } else if (code == OperatorCode.TIMES && right.multiples.isEmpty()) {
      stack.add(ZERO.plus(left, right.number));
    } else if (isUnary) {
      stack.add(Linear.of("(" + spelling + text(right) + "))"));
    } else {
      stack.add(Linear.of("(" + enclosed(left) + spelling + enclosed(right) + ")"));
    }
    return true;
  }

  private String enclosed(Linear sum) {
    String text = text(sum);
    boolean isOneTerm = text.indexOf('+') < 0 && text.indexOf('-') < 0 && text.indexOf('*') < 0;
    return isOneTerm ? text : "(" + text + ")";
  }

  private String text(Linear sum) {
    StringBuilder added = new StringBuilder();
    StringBuilder subtracted = new StringBuilder();
    int number = sum.number;
    for (Map.Entry<String, Integer> term : sum.multiples.entrySet()) {
      String name = term.getKey();
      int factor = term.getValue();
      SectionLabels labels = sections.get(name);
      if (labels != null) {
        int offset = factor == 1 ? (number < Short.MIN_VALUE / 2 ? number & 0xFFFF : number) : 0;
        Map.Entry<Integer, List<String>> near = labels.near(offset);
        labels.use(offset);
        name = near.getValue().get(0);
        number = (factor == 1 ? offset : number) - factor * near.getKey();
      }
      String times = factor == 1 || factor == -1 ? "" : Math.abs((long) factor) + "*";
      (factor < 0 ? subtracted.append('-') : added.append('+')).append(times).append(name);
    }
    added.append(subtracted);
    if (number != 0 || added.length() == 0) {
      added.append(number < 0 ? "" : "+").append(number);
    }
    return added.substring(added.charAt(0) == '+' ? 1 : 0);
  }
}
