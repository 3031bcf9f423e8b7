* decimal: writes D, unsigned, at X as up to five digits and a 0. X is left at the 0.
* Keeps Y, U and DP.

                export  decimal
                import  div16

                section code
decimal         pshs    u
                leau    ,x
                tfr     d,x
                clr     ,-s             the digits come last first, so they are stacked on the 0
digit@          ldd     #10
                lbsr    div16
                addb    #'0
                pshs    b
                cmpx    #0
                bne     digit@
copy@           lda     ,s+
                sta     ,u+
                bne     copy@
                leax    -1,u
                puls    u,pc
                endsection
