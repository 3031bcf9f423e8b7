* Prints X as an unsigned decimal number, with blanks in front to fill B places.

                export  putdecimal
                import  putchar

                section code
putdecimal      pshs    x,y
                clr     ,-s             marks the end of the digits, which come last first
digit@          pshs    b
                bsr     divide
                tfr     b,a
                adda    #'0
                puls    b
                pshs    a
                decb
                leax    ,x
                bne     digit@
                bra     room@
pad@            lda     #$20
                jsr     putchar
room@           decb
                bpl     pad@
                bra     next@
print@          jsr     putchar
next@           lda     ,s+
                bne     print@
                puls    x,y,pc

* Divides X by ten, one bit at a time, and returns the remainder in B.
divide          pshs    x
                clrb
                ldy     #16
bit@            lsl     1,s
                rol     ,s
                rolb
                cmpb    #10
                blo     less@
                subb    #10
                inc     1,s
less@           leay    -1,y
                bne     bit@
                puls    x,pc
                endsection
