#!/bin/sh
# Runs Maven if target/dist is missing or older than its sources. It leaves standard input and
# standard output alone, as they belong to the tool that the caller is about to run.
set -eu
exec </dev/null >&2
CDPATH='' cd -P "$(dirname "$0")/../../../.."
target=toolchain/target

is_current() {
  [ -f $target/dist.stamp ] && [ -x $target/dist/bin/lwasm ] &&
    [ -z "$(find pom.xml toolchain/pom.xml toolchain/src/main -newer $target/dist.stamp)" ]
}

is_current && exit 0

# Under make -j, one caller builds while the others wait.
mkdir -p $target
if command -v flock >/dev/null; then
  exec 9>$target/build.lock
  flock 9
  is_current && exit 0
fi

if ! command -v mvn >/dev/null; then
  echo "lightwork: the tools must be built first, which needs Maven (mvn) and JDK 17 or later"
  exit 1
fi
echo "lightwork: building the tools..."
if ! mvn --batch-mode --quiet -Dmaven.test.skip --projects toolchain package \
  >$target/build.log 2>&1 9>&-; then
  cat $target/build.log
  echo "lightwork: the build failed"
  exit 1
fi
grep '^lightwork: ' $target/build.log || true
