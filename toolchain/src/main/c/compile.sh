#!/bin/sh
# Compiles the C that TeaVM wrote to one executable: compile.sh GENERATED_DIR OUTPUT
# Exits with a status other than 0 if this machine cannot do that.
set -eu
here=$(dirname "$0")
generated=$1
output=$2

# -fwrapv gives Java's overflow. -iquote, as the generated string.h would hide the system's.
compile() {
  "${CC:-cc}" -O2 -fwrapv -fno-strict-aliasing -w -fmax-errors=3 -ffunction-sections \
    -iquote "$generated" -iquote "$here" "$here/launcher.c" -o "$output" "$@" -lm
}

compile -static -s -Wl,--gc-sections
