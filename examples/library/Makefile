# Builds build/libnumbers.a, and tests it.
# The tools come from PATH; inside the checkout, `make LW=../../tools/lw` needs no install.
LW ?=
ASFLAGS = --6809 -Wall -Werror
TESTFLAGS =

SOURCES = multiply.asm divide.asm decimal.asm crc.asm
OBJECTS = $(SOURCES:%.asm=build/%.o)

test: build/libnumbers.a
	$(LW) lwtest $(TESTFLAGS) --junit=build/results.xml -Lbuild -lnumbers library.test

# Given the sources, lwtest knows their lines. genhtml makes pages of the result.
coverage:
	@mkdir -p build
	$(LW) lwtest $(TESTFLAGS) --samples=10000 --coverage=build/coverage.info --obj $(SOURCES) library.test

build/libnumbers.a: $(OBJECTS)
	$(LW) lwar --create --nopaths $@ $(OBJECTS)

build/%.o: %.asm
	@mkdir -p $(@D)
	$(LW) lwasm $(ASFLAGS) --obj -o $@ $<

clean:
	rm -rf build

.PHONY: test coverage clean
