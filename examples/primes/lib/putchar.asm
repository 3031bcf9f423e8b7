* Characters go through Color BASIC, which moves the cursor and scrolls the screen.

                export  putchar,newline

CHROUT          equ     $A002           holds the address of the ROM's output routine
DEVICE          equ     $6F             where that routine prints; 0 is the screen

                section code
newline         lda     #$0D
putchar         pshs    b,x,y,u
                clr     >DEVICE
                jsr     [CHROUT]
                puls    b,x,y,u,pc
                endsection
