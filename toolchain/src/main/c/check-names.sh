#!/bin/sh
# Fails if the C here uses a private name of TeaVM's that its C no longer has: check-names.sh GENERATED_DIR
# The compiler would not notice, as a macro that replaces nothing is no error.
set -eu
LC_ALL=C
export LC_ALL
pattern='^(teavm_|TEAVM_|meth_)'

words() {
  find "$1" -name '*.[ch]' -exec cat {} + | tr -cs 'A-Za-z0-9_' '\n' | grep -E "$pattern"
}

missing=$({ words "$1" && echo -- && words "$(dirname "$0")"; } |
  awk '$0 == "--" { ours = 1; next } !seen[$0]++ && ours')
if [ -n "$missing" ]; then
  echo "lightwork: the C that TeaVM wrote lacks these names, on which src/main/c relies:" $missing >&2
  exit 1
fi
