* div16: X = X / D and D = X % D, unsigned. Keeps Y, U and DP.
* C is set only if D is 0, and nothing else changes then.

                export  div16

                section code
div16           cmpd    #1
                blo     done@
                pshs    d,x             the divisor at 0,s; at 2,s the dividend turns into the quotient
                ldx     #16
                ldd     #0
bit@            lsl     3,s
                rol     2,s
                rolb
                rola
                cmpd    ,s
                blo     next@
                subd    ,s
                inc     3,s
next@           leax    -1,x
                bne     bit@
                leas    2,s
                puls    x
                andcc   #$FE
done@           rts
                endsection
