* What the main program and the sieve agree on.

LIMIT           equ     10000           primes are sought below this; 200 to 32768
