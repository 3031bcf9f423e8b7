# Declares the methods of hints.txt again with their attributes: awk -f hints.awk hints.txt HEADERS
BEGIN {
  attributes["[inlined]"] = "inline __attribute__((always_inline))"
  attributes["[apart]"] = "__attribute__((noinline))"
  attributes["[rare]"] = "__attribute__((noinline, cold))"
}

NR == FNR {
  if ($1 in attributes) current = attributes[$1]
  else if ($1 != "#") for (i = 1; i <= NF; i++) { name = $i; sub(/\./, "_", name); hint[name] = current }
  next
}

# As in: extern int32_t meth_lt_Cursor_peek_0(void*, int32_t);
$1 == "extern" && $3 ~ /^meth_/ {
  name = $3
  sub(/^meth_[a-z]*_/, "", name)
  sub(/(_[0-9]+)?\(.*/, "", name)
  if (name in hint) { found[name] = 1; $1 = hint[name]; print }
}

END {
  for (name in hint) if (!(name in found)) missing = missing " " name
  if (missing) { print "lightwork: hints.txt names methods that the C lacks:" missing >"/dev/stderr"; exit 1 }
}
