* Prints the primes below LIMIT, and then how many primes and twin pairs there are.

                include "primes.inc"
                include "lib/text.inc"

                export  main
                import  sieve,isprime

PER_ROW         equ     5               a row of the screen has 32 characters
COLUMN          equ     6

                section bss
found           rmb     2
twins           rmb     2               pairs of primes that differ by 2
previous        rmb     2
column          rmb     1               how many numbers the current row has
                endsection

* bump variable: adds 1 to a word
bump            macro
                ldd     \1
                addd    #1
                std     \1
                endm

                section code
main            jsr     sieve
                ldx     #2
                stx     previous
try@            jsr     isprime
                bne     next@
                bsr     record
                bsr     show
next@           leax    1,x
                cmpx    #LIMIT
                blo     try@
                bra     summary

* Counts the prime in X. Keeps X.
record          bump    found
                tfr     x,d
                subd    previous
                stx     previous
                cmpd    #2
                bne     done@
                bump    twins
done@           rts

* Prints the prime in X, and ends the row when it is full. Keeps X.
show            ldb     #COLUMN
                jsr     putdecimal
                inc     column
                lda     column
                cmpa    #PER_ROW
                blo     done@
                clr     column
                jmp     newline
done@           rts

summary         jsr     newline
                ldx     found
                ldu     #primes_text
                bsr     figure
                ldx     #LIMIT
                ldu     #limit_text
                bsr     figure
                ldx     twins
                ldu     #twins_text

* Prints the number in X, and then the text at U.
figure          clrb
                jsr     putdecimal
                leax    ,u
                jmp     putstring
                endsection

                section rodata
primes_text     fcn     " PRIMES BELOW "
limit_text      fcb     ',,CR,0
twins_text      fcc     " PAIRS OF TWINS"
                fcb     CR,0
                endsection
