* mul16: X:D = X * D, unsigned, with the high word in X. Keeps Y, U and DP.

                export  mul16

                section code
mul16           pshs    d,x
                leas    -4,s            the product at 0,s; D is now at 4,s and X at 6,s
                lda     7,s
                mul                     the two low bytes
                std     2,s
                lda     4,s
                ldb     6,s
                mul                     the two high bytes
                std     ,s
                lda     4,s
                ldb     7,s
                bsr     middle@
                lda     5,s
                ldb     6,s
                bsr     middle@
                puls    x
                puls    d
                leas    4,s
                rts
* Adds A * B to the middle of the product, which is under the return address.
middle@         mul
                addd    3,s
                std     3,s
                bcc     done@
                inc     2,s
done@           rts
                endsection
