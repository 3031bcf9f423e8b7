package lightwork.object;

/**
 * A local symbol or an export.
 *
 * @param value its offset in its section; a file holds the low 16 bits, read as 0 to 65535
 */
public record ObjectSymbol(String name, int value) {}
