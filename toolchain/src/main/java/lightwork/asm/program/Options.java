package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;

/** What to assemble, and how. As on the command line, the order of the calls counts. */
public final class Options {
  /** How far a run goes. */
  public enum Goal {
    ASSEMBLE,
    /** Reads the source to learn which files it needs. */
    DEPEND,
    /** The same, but an included file may be missing. */
    DEPEND_LENIENTLY,
    PREPROCESS
  }

  /** A symbol that is set before the first line. */
  public record Define(String name, int value, boolean caseBlind) {}

  /** A file that the caller has read already. */
  public record FileInHand(String path, byte[] content) {}

  private final List<FileInHand> filesInHand = new ArrayList<>(0);
  private final List<String> inputs = new ArrayList<>();
  private final List<String> includeDirectories = new ArrayList<>();
  private final List<Define> defines = new ArrayList<>();
  private Goal goal = Goal.ASSEMBLE;
  private Format format = Format.DECB;
  private String outputName = "a.out";
  private boolean makesOutput = true;
  private boolean warnsOfIfp = true;
  private boolean keepsReportFacts;
  private int pragmas;

  /** A copy that assembles some files for a machine to load. */
  public Options forImage(List<FileInHand> files) {
    Options copy = new Options();
    for (FileInHand file : files) {
      copy.inputs.add(file.path());
      copy.filesInHand.add(file);
    }
    copy.includeDirectories.addAll(includeDirectories);
    copy.defines.addAll(defines);
    copy.format = format;
    copy.pragmas = pragmas;
    copy.keepsReportFacts = true;
    return copy;
  }

  public List<FileInHand> filesInHand() {
    return filesInHand;
  }

  public List<String> inputs() {
    return inputs;
  }

  public List<String> includeDirectories() {
    return includeDirectories;
  }

  public List<Define> defines() {
    return defines;
  }

  /**
   * Defines a global symbol as SET would.
   *
   * @throws Failure if the name is that of a local symbol
   */
  public void define(String name, int value) {
    if (name.indexOf('@') >= 0 || name.indexOf('?') >= 0) {
      throw new Failure(SourceProblem.LOCAL_DEFINE, name);
    }
    defines.add(new Define(name, value, Pragma.SYMBOL_NO_CASE.isIn(pragmas)));
  }

  public Goal goal() {
    return goal;
  }

  public void goal(Goal newGoal) {
    goal = newGoal;
  }

  public Format format() {
    return format;
  }

  public void format(Format newFormat) {
    format = newFormat;
    if (format == Format.OS9) {
      pragmas |= Pragma.DOLLAR_NOT_LOCAL.bit();
    }
  }

  /** The name of the output file, which the map and the lwmod format hold. */
  public String outputName() {
    return outputName;
  }

  public void outputName(String name) {
    outputName = name;
    makesOutput = true;
  }

  public boolean makesOutput() {
    return makesOutput && goal == Goal.ASSEMBLE;
  }

  public void makeNoOutput() {
    makesOutput = false;
  }

  public boolean keepsReportFacts() {
    return keepsReportFacts || goal == Goal.PREPROCESS;
  }

  /** Says that a listing or debug information will be asked for. */
  public void keepReportFacts() {
    keepsReportFacts = true;
  }

  public boolean warnsOfIfp() {
    return warnsOfIfp;
  }

  public void silenceIfp() {
    warnsOfIfp = false;
  }

  /** The pragmas at the start, as bits. */
  public int pragmas() {
    return pragmas;
  }

  /**
   * Applies a list of pragmas.
   *
   * @throws Failure if a name is unknown
   */
  public void pragmas(String list) {
    for (String name : Pragma.split(list)) {
      Pragma.Setting setting = Pragma.named(name);
      if (setting == null) {
        throw new Failure(Pragma.unknown(name));
      }
      pragmas = setting.applyTo(pragmas);
    }
  }
}
