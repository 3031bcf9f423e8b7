# Builds build/rom.s19, a ROM as S-records. `make test` tests it, and `make run` runs it.
# The tools come from PATH; inside the checkout, `make LW=../../tools/lw` needs no install.
LW ?=
ASFLAGS = --6809 -Wall -Werror
LDFLAGS = -Wall -Werror

OBJECTS = build/start.o build/tickets.o

build/rom.s19: $(OBJECTS) rom.link
	$(LW) lwlink $(LDFLAGS) --format=srec --script=rom.link --size-report=build/sizes.txt -o $@ $(OBJECTS)

build/%.o: %.asm
	@mkdir -p $(@D)
	$(LW) lwasm $(ASFLAGS) --obj -o $@ $<

test: $(OBJECTS)
	$(LW) lwtest -s rom.link $(OBJECTS) rom.test

run: build/rom.s19
	$(LW) lwrun $<

clean:
	rm -rf build

.PHONY: test run clean
