package lightwork.diag;

import org.jspecify.annotations.Nullable;

/** More about a diagnostic: a fact, perhaps about another line, or else advice. */
public record Note(boolean isHelp, String text, @Nullable Location location) {}
