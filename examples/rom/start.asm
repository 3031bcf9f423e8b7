* Start-up: gives the variables their first values, and runs the program.

                export  reset,prepare
                import  main
                import  s_data,l_data,r_data    the linker defines these, as its script asks
                import  s_bss,l_bss

STACK           equ     $0800

                section code
reset           lds     #STACK
                bsr     prepare
                jsr     main
halt@           sync                    a simulator stops here, with B as the status
                bra     halt@

* Copies the data from ROM to RAM, and clears the other variables. Changes A, X, Y and U.
prepare         ldu     #r_data
                ldx     #s_data
                ldy     #l_data
                beq     copied@
copy@           lda     ,u+
                sta     ,x+
                leay    -1,y
                bne     copy@
copied@         ldx     #s_bss
                ldy     #l_bss
                beq     done@
                clra                    CLR would read each byte first
clear@          sta     ,x+
                leay    -1,y
                bne     clear@
done@           rts

* A section has its symbols only if some object has it, even an empty one.
                section data
                section bss

                section vectors
                fdb     reset
                endsection
