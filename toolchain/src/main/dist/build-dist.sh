#!/bin/sh
# Fills target/dist/bin with the four tools. Maven runs this in the toolchain folder.
set -eu
rm -rf target/dist
mkdir -p target/dist/bin
sh src/main/c/compile.sh target/c target/dist/bin/lwasm
for tool in lwlink lwar lwobjdump; do
  ln -s lwasm "target/dist/bin/$tool"
done
