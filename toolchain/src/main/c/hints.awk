# Declares the methods of hints.txt again with their attributes: awk -f hints.awk hints.txt HEADERS
BEGIN {
  attributes["[inlined]"] = "inline __attribute__((always_inline))"
  attributes["[apart]"] = "__attribute__((noinline))"
  attributes["[rare]"] = "__attribute__((noinline, cold))"
}

NR == FNR {
  if ($1 in attributes) group = $1
  else if ($1 != "#") for (i = 1; i <= NF; i++) { name = $i; sub(/\./, "_", name); groups[name] = group }
  next
}

# As in: extern int32_t meth_lt_Cursor_peek_0(void*, int32_t);
$1 == "extern" && $3 ~ /^meth_/ {
  name = $3
  sub(/^meth_[a-z]*_/, "", name)
  sub(/(_[0-9]+)?\(.*/, "", name)
  if (name in groups) { found[name] = 1; $1 = attributes[groups[name]]; declarations = declarations $0 "\n" }
}

END {
  for (name in groups) if (!(name in found)) {
    print "lightwork: hints.txt names " name ", which the C lacks" >"/dev/stderr"
    # That may leave a circle of inlined methods, which would not compile.
    if (groups[name] == "[apart]") declarations = ""
  }
  printf "%s", declarations
}
