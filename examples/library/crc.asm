* crc16: takes the Y bytes at X into the CRC in D, by the polynomial $1021.
* Start with 0 for XMODEM's CRC, or with $FFFF for that of floppy disks.
* X is left after the bytes, and Y is 0. Keeps U and DP.

                export  crc16

                section code
crc16           leay    ,y
                beq     done@
byte@           eora    ,x+
                pshs    x
                ldx     #8
bit@            lslb
                rola
                bcc     next@
                eora    #$10
                eorb    #$21
next@           leax    -1,x
                bne     bit@
                puls    x
                leay    -1,y
                bne     byte@
done@           rts
                endsection
