#!/bin/sh
# Compiles the C that TeaVM wrote to one executable: compile.sh GENERATED_DIR OUTPUT
# Exits with a status other than 0 if this machine cannot do that. CC and CFLAGS are heeded;
# with -g in CFLAGS the symbols stay, for a profiler.
set -eu
here=$(dirname "$0")
generated=$1
output=$2
work=$(dirname "$output")
cc=${CC:-cc}

grep '^#include' "$generated/all.c" |
  grep -v -e '/Allocator\.c"' -e '"fiber\.c"' -e '"main\.c"' >"$work/rest.c"

# Each of these flags is a gain that some systems do not offer; macOS links nothing statically.
echo 'int main(void) { return 0; }' >"$work/probe.c"
offered=
for flag in -static -fno-pie -fwhole-program -Wl,--gc-sections -s; do
  case "$flag ${CFLAGS-}" in "-s "*-g*) continue ;; -fno-pie*) [ -n "$offered" ] || continue ;; esac
  if $cc -Werror $offered $flag "$work/probe.c" -o "$work/probe" 2>/dev/null; then
    offered="$offered $flag"
  fi
done
rm -f "$work/probe" "$work/probe.c"

# -fwrapv gives Java's overflow. -iquote, as the generated string.h would hide the system's.
$cc -O2 -fwrapv -fno-strict-aliasing -fno-delete-null-pointer-checks -w $offered ${CFLAGS-} \
  -iquote "$generated" -iquote "$here" -iquote "$work" "$here/launcher.c" -o "$output" -lm
