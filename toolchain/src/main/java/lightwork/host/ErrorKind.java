package lightwork.host;

/** Why a call failed, named and worded alike on every system. The C files use these names. */
public enum ErrorKind {
  MISSING("No such file or directory"),
  DIRECTORY("Is a directory"),
  DENIED("Permission denied"),
  EXISTS("File exists"),
  LINK_LOOP("Too many levels of symbolic links"),
  CLOSED_PIPE("Broken pipe"),
  IN_USE("another program is using it"),
  TOO_LARGE("it is larger than the limit of " + (Host.INPUT_LIMIT >> 20) + " MiB"),

  /** Any other, for which the system has words of its own. */
  OTHER("Input/output error");

  private final String words;

  ErrorKind(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
