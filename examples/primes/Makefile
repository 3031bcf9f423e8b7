# Builds build/PRIMES.BIN from three objects and a library.
# The tools come from PATH; inside the checkout, `make LW=../../tools/lw` needs no install.
LW ?=
ASFLAGS = --6809 -Wall -Werror
LDFLAGS = -Wall -Werror

OBJECTS = build/start.o build/main.o build/sieve.o
MEMBERS = build/lib/putchar.o build/lib/putstring.o build/lib/putdecimal.o build/lib/puthex.o

build/PRIMES.BIN: $(OBJECTS) build/libtext.a primes.link
	$(LW) lwlink $(LDFLAGS) --decb --script=primes.link --map=build/primes.map -o $@ $(OBJECTS) -Lbuild -ltext

build/libtext.a: $(MEMBERS)
	$(LW) lwar --create --nopaths $@ $(MEMBERS)

build/%.o: %.asm
	@mkdir -p $(@D)
	$(LW) lwasm $(ASFLAGS) --obj --depfile=$(@:.o=.d) -o $@ $<

clean:
	rm -rf build

.PHONY: clean

# Each .d file names the includes that its object was made from.
-include $(OBJECTS:.o=.d) $(MEMBERS:.o=.d)
