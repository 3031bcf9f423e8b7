#!/bin/sh
# Compiles the C that TeaVM wrote to one executable: compile.sh GENERATED_DIR OUTPUT
# Exits with a status other than 0 if this machine cannot do that. CC and CFLAGS are heeded, and
# may name another system; with -g in CFLAGS the symbols stay, for a profiler.
set -eu
here=$(dirname "$0")
generated=$1
output=$2
work=$(dirname "$output")
cc=${CC:-cc}

# launcher.c includes the first two itself, the third is rewritten, and unused.h stands in for the others.
grep '^#include' "$generated/all.c" |
  grep -Ev '/Allocator\.c"|"(main|callsites|date|fiber|file|heapdump|log|memory|time)\.c"' >"$work/rest.c"
awk -f "$here/call-sites.awk" "$generated/callsites.c" >>"$work/rest.c"

find "$generated/classes" -name '*.h' -exec cat {} + | LC_ALL=C sort |
  awk -f "$here/hints.awk" "$here/hints.txt" - >"$work/hints.h"

# offer FLAG...: takes the first flag that this compiler and system have, if any.
offered=
offer() {
  for flag; do
    if $cc -Werror $offered $flag "$work/probe.c" -o "$work/probe.exe" 2>/dev/null; then
      offered="$offered $flag"
      return 0
    fi
  done
}
{ cat "$here/bare-start.h" && echo 'int main(void) { return 0; }'; } >"$work/probe.c"
offer -static # macOS links nothing statically, and wants every executable to be movable.
if [ -n "$offered" ]; then
  offer -fno-pie
  offer '-DBARE_START -Wl,--wrap=__libc_start_main'
fi
offer -fwhole-program -flto
offer -fno-bit-tests # With these two, a switch is one jump, and neighbouring fields are stored apart.
offer -fno-tree-slp-vectorize
offer -Wl,--gc-sections -Wl,-dead_strip
order=
case $output in
  *.exe) offer -Wl,--stack,8388608,--no-insert-timestamp ;;
  *)
    offer -fno-asynchronous-unwind-tables # Only Windows unwinds by them.
    # Names start with their package, so one tool's code and classes then lie on fewer pages.
    offer '-ffunction-sections -fdata-sections -Wl,--sort-section=name'
    if $cc -Werror $offered -T "$here/order.ld" "$work/probe.c" -o "$work/probe.exe" 2>/dev/null; then
      order=$here/order.ld
    fi
    ;;
esac
case " ${CFLAGS-}" in
  *" -g"*) ;;
  *) offer -s ;;
esac
rm -f "$work/probe.exe" "$work/probe.c"

# -fwrapv gives Java's overflow. -iquote, as the generated string.h would hide the system's.
# TeaVM mixes types of pointer, which newer compilers refuse unless they are told not to.
$cc -O2 -fwrapv -fno-strict-aliasing -fno-delete-null-pointer-checks \
  -w -Wno-incompatible-pointer-types -Wno-int-conversion $offered ${order:+-T "$order"} ${CFLAGS-} \
  -iquote "$generated" -iquote "$here" -iquote "$work" "$here/launcher.c" -o "$output" -lm
