/**
 * Assembles, links and archives 6809 and 6309 programs inside a Java program.
 *
 * <pre>{@code
 * Workspace files = Workspace.inMemory().with("main.asm", " lda #1\n rts\n");
 * Assembler assembler = Assembler.builder().format(Assembler.Format.RAW).build();
 * Result<Assembly> result = assembler.assemble(files, "main.asm");
 * result.diagnostics().forEach(System.err::println);
 * byte[] code = result.orElseThrow().bytes();
 * }</pre>
 *
 * <p>The bytes are those that the commands write. Nothing here writes a file, prints or exits, and
 * a fault in the input is a {@link lightwork.api.Diagnostic}, not an exception. Every object but a
 * builder is immutable, and can be used on many threads at once. No argument or result is null.
 *
 * <p>Later versions may add classes, methods and enum constants. See docs/guide/java-api.md.
 */
@NullMarked
package lightwork.api;

import org.jspecify.annotations.NullMarked;
