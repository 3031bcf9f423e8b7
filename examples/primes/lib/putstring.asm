* Prints the text at X, up to a 0.

                export  putstring
                import  putchar

                section code
putstring       pshs    x
                bra     next@
print@          jsr     putchar
next@           lda     ,x+
                bne     print@
                puls    x,pc
                endsection
