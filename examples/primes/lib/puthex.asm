* Prints X as four hexadecimal digits. PRIMES never calls it, so the linker leaves it out.

                export  puthex
                import  putchar

                section code
puthex          tfr     x,d
                bsr     byte@
                tfr     b,a
byte@           pshs    a
                lsra
                lsra
                lsra
                lsra
                bsr     digit@
                puls    a
                anda    #$0F
digit@          adda    #'0
                cmpa    #'9
                bls     print@
                adda    #'A-'9-1
print@          jmp     putchar
                endsection
