package demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lightwork.api.Archive;
import lightwork.api.Assembler;
import lightwork.api.Linker;
import lightwork.api.Program;
import lightwork.api.Result;
import lightwork.api.Workspace;

/**
 * Does what the Makefile of the primes example does, with no other process and no file but the
 * last. Its arguments are that example's folder, and the file to write.
 */
public final class BuildPrimes {
  private static final List<String> UNITS = List.of("start", "main", "sieve");
  private static final List<String> LIBRARY = List.of("putchar", "putstring", "putdecimal", "puthex");

  private static final Assembler ASSEMBLER =
      Assembler.builder().format(Assembler.Format.OBJ).pragma("6809").warning("all").build();
  private static final Linker LINKER =
      Linker.builder().script("primes.link").libraryDirectory(".").library("text").build();

  private BuildPrimes() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      System.err.println("usage: BuildPrimes PRIMES_FOLDER OUTPUT");
      System.exit(2);
    }
    Workspace sources = Workspace.onDisk(Path.of(arguments[0]));

    // One assembler can serve many threads.
    List<Archive.Member> members =
        LIBRARY.parallelStream()
            .map(name -> Archive.Member.of(name + ".o", assemble(sources, "lib/" + name + ".asm")))
            .toList();

    // The library and the objects exist only in memory, beside the script on disk.
    Workspace files = sources.with("libtext.a", check(Archive.of(members)).bytes());
    List<String> objects = new ArrayList<>();
    for (String unit : UNITS) {
      objects.add(unit + ".o");
      files = files.with(unit + ".o", assemble(sources, unit + ".asm"));
    }

    Program program = check(LINKER.link(files, objects));
    Files.write(Path.of(arguments[1]), program.bytes());
    for (Program.Section section : program.sections()) {
      System.out.printf("%04X %-6s %s%n", section.address(), section.name(), section.file());
    }
  }

  private static byte[] assemble(Workspace sources, String path) {
    return check(ASSEMBLER.assemble(sources, path)).bytes();
  }

  /** Shows the errors and warnings, and stops the build if there was an error. */
  private static <T> T check(Result<T> result) {
    result.diagnostics().forEach(System.err::println);
    if (!result.succeeded()) {
      System.exit(1);
    }
    return result.orElseThrow();
  }
}
