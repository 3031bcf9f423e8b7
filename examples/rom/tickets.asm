* Prints three numbered tickets. The text is a variable, so it has to be in RAM.

                export  main,issue,advance,digits,issued

CONSOLE         equ     $FF00
CR              equ     13
WIDTH           equ     4               digits in a number

                section data
ticket          fcc     "No. "
digits          fcc     "0998"
ending          fcb     CR,0
                assert  ending-digits==WIDTH,"advance counts in this many digits"

                section bss
issued          rmb     1               tickets so far

                section code
main            bsr     issue
                lda     issued
                cmpa    #3
                blo     main
                clrb
                rts

* Prints the ticket, and makes ready the next. Changes A and X.
issue           inc     issued
                ldx     #ticket
next@           lda     ,x+
                beq     advance
                sta     CONSOLE
                bra     next@

* Adds 1 to the digits; 9999 is followed by 0000. Changes A and X.
advance         ldx     #ending
carry@          inc     ,-x
                lda     ,x
                cmpa    #'9
                bls     done@
                lda     #'0
                sta     ,x
                cmpx    #digits
                bne     carry@
done@           rts
                endsection
