#!/bin/sh
# Runs Lightwork's @TOOL@ from the jar beside this file, on Java 17 or later.
self=$0
while [ -L "$self" ]; do
  target=$(readlink "$self")
  case $target in
    /*) self=$target ;;
    *) self=$(dirname "$self")/$target ;;
  esac
done

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "@TOOL@: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 127
fi

# Java spells file names in the locale's character set, which in the C locale is only ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
  *[Uu][Tt][Ff]*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

# Runs are short, so these options favour a quick start.
exec "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData \
  -jar "$(dirname "$self")/lightwork.jar" @TOOL@ "$@"
