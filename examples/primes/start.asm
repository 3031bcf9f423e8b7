* Start-up: clears the variables, and runs the program as a subroutine of BASIC's EXEC.
*
*       CLEAR 200,&H2FFF : LOADM "PRIMES" : EXEC

                export  __start
                import  main
                import  s_bss,l_bss     the linker defines these, as its script asks

                section start
__start         ldx     #s_bss
                ldy     #l_bss
                beq     run@
clear@          clr     ,x+
                leay    -1,y
                bne     clear@
run@            jmp     main
                endsection
