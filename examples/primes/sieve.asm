* The sieve of Eratosthenes, with one bit for each number below LIMIT.

                include "primes.inc"

                export  sieve,isprime

                section bss
struck          rmb     (LIMIT+7)/8     a bit is set once its number is known to be composite
                endsection

                section code
* Strikes out every composite number. The table must be clear, as start-up leaves it.
sieve           ldb     #2
factor@         pshs    b
                clra
                tfr     d,x
                bsr     isprime
                bne     next@
                lda     ,s
                tfr     a,b
                mul                     smaller multiples have a smaller factor too
                tfr     d,x
                bra     test@
strike@         bsr     locate
                ora     ,y
                sta     ,y
                ldb     ,s
                abx
test@           cmpx    #LIMIT
                blo     strike@
next@           puls    b
                incb
                cmpb    #182            its square is beyond the largest LIMIT
                blo     factor@
                rts

* Returns with Z set if X, from 2 up, is prime. Keeps X and U.
isprime         bsr     locate
                bita    ,y
                rts

* Returns the address of the byte for the number X in Y, and the mask of its bit in A.
locate          tfr     x,d
                lsra
                rorb
                lsra
                rorb
                lsra
                rorb
                addd    #struck
                pshs    d
                tfr     x,d
                andb    #7
                ldy     #masks
                lda     b,y
                puls    y,pc
                endsection

                section rodata
masks           fcb     $01,$02,$04,$08,$10,$20,$40,$80
                endsection
