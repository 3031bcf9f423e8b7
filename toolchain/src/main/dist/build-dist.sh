#!/bin/sh
# Fills target/dist with what tools/install copies and the release archives hold.
# Maven runs this in the toolchain folder, once the jar and the generated C exist.
set -eu
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
here=src/main/dist
dist=target/dist
native=target/native

# A tool is a row of lightwork.cli.Tool, and the build fails unless each row has its man page.
tools=$(for page in $here/man/*.1; do basename "$page" .1; done)

# Compiling is the slowest step of the build, so its result is kept with all that made it. The jar
# and the pom stand for the generated C, whose order TeaVM varies from one run to the next.
compile_if_changed() {
  mkdir -p $native
  {
    echo "${CC-} ${CFLAGS-}"
    cat pom.xml target/lightwork.jar
    find src/main/c -type f | LC_ALL=C sort | tr '\n' '\0' | xargs -0 cat
  } >$native/inputs.new
  if [ -x $native/lwasm ] && cmp -s $native/inputs.new $native/inputs; then
    rm $native/inputs.new
    return 0
  fi
  rm -f $native/lwasm $native/inputs
  sh src/main/c/compile.sh target/c $native/lwasm >$native/compile.log 2>&1 &&
    mv $native/inputs.new $native/inputs
}

rm -rf $dist target/dist.stamp
mkdir -p $dist/bin $dist/share/lightwork

cp target/lightwork.jar $dist/share/lightwork
for tool in $tools; do
  sed "s/@TOOL@/$tool/g" $here/launcher.sh >"$dist/share/lightwork/$tool"
  sed "s/@TOOL@/$tool/g" $here/launcher.cmd >"$dist/share/lightwork/$tool.cmd"
  chmod +x "$dist/share/lightwork/$tool"
done

"$java" -cp target/classes lightwork.dist.ShellSupport $here $dist/share

sh src/main/c/check-names.sh target/c
if compile_if_changed; then
  cp $native/lwasm $dist/bin/lwasm
  for tool in $tools; do
    [ "$tool" = lwasm ] || ln -s lwasm "$dist/bin/$tool"
  done
else
  cat $native/compile.log >&2
  echo "lightwork: no native executable could be compiled with ${CC:-cc}, so the tools will" \
    "run on Java: the results are the same, but each run starts more slowly" >&2
  for tool in $tools; do
    ln -s "../share/lightwork/$tool" "$dist/bin/$tool"
  done
fi

touch target/dist.stamp
