# Rewrites TeaVM's table of call sites as a function: awk -f call-sites.awk callsites.c
# Only one in a hundred has a handler, and the table would be a sixth of the executable.
/^TeaVM_CallSite teavm_callSites/ {
  print "static TeaVM_CallSite *lean_call_site(int32_t id) {\n  switch (id) {"
  in_table = 1
  id = 0
  next
}

!in_table { print; next }

/firstHandler/ {
  sub(/, *$/, "")
  if (!/firstHandler = NULL/) print "    case " id ": { static TeaVM_CallSite site =" $0 "; return &site; }"
  id++
}

END {
  if (!id) { print "lightwork: callsites.c has no table of call sites" >"/dev/stderr"; exit 1 }
  print "  }\n  static TeaVM_CallSite plain;\n  return &plain;\n}"
}
