* wc: an OS-9 command that counts lines, words and bytes.
*
*       lwasm --format=os9 -o wc wc.asm
*       wc [file ...]
*
* With no file it reads standard input. With several it also prints their total. A line ends
* with CR, and a word is a run of bytes above the blank. Counts are 32 bits wide.
*
* Like any OS-9 program it may be loaded anywhere, and be shared by several processes. So it
* reaches its constants through the PC, and its variables through U and the direct page.

                pragma  6809
                use     os9.inc

REVISION        equ     1
EDITION         equ     1
COLUMN          equ     10              digits in the largest count
NAME_MAX        equ     80              longer names are cut in the report

counts          struct
lines           rmq     1
words           rmq     1
bytes           rmq     1
                endstruct

                mod     module_end,name,PROGRAM|OBJECT_CODE,REENTRANT|REVISION,start,data_size

* Inside a module, RMB lays out the data area. OS-9 points both U and DP at its start.
path            rmb     1
inword          rmb     1               not 0 if the last byte was part of a word
files           rmb     2               how many have been counted
filename        rmb     2               the address of the current name
number          rmq     1               what is left to turn into digits
leading         rmb     1               a blank until a digit is printed, and then "0"
file            rmb     sizeof{counts}
total           rmb     sizeof{counts}
cleared         equ     .               all of the above starts as 0
text            rmb     3*(COLUMN+1)+NAME_MAX+1
text_end        equ     .
buffer          rmb     1024
buffer_end      equ     .
                rmb     250             the stack
                rmb     200             the parameters
data_size       equ     .

name            fcs     "wc"
                fcb     EDITION

*******************************************************************************
* OS-9 enters with X at the parameters, which end with a CR.

start           ldb     #cleared
zero@           decb
                clr     b,u
                tstb
                bne     zero@
                bsr     skipblanks
                bne     named@
                stx     filename        the CR serves as an empty name
                lda     #STDIN
                bsr     count
                bra     finish
named@          stx     filename
                lda     #MODE_READ
                os9     I$Open
                bcs     fail
                bsr     count
                lda     path
                os9     I$Close
                bcs     fail
                ldx     filename
past@           lda     ,x+
                cmpa    #BLANK
                bhi     past@
                leax    -1,x
                bsr     skipblanks
                bne     named@
                ldd     files
                cmpd    #1
                bls     finish
                leax    total_name,pcr
                stx     filename
                leay    total,u
                lbsr    report
                bcs     quit

finish          clrb
quit            os9     F$Exit

* Names the file on standard error, and leaves the error in B for the shell to report.
fail            pshs    b
                leax    text,u
                leay    complaint,pcr
copy@           lda     ,y+
                sta     ,x+
                cmpa    #BLANK
                bne     copy@
                lda     #STDERR
                lbsr    endline
                puls    b
                bra     quit

* Moves X to the next parameter. Returns with Z set if there is none.
skipblanks      lda     ,x+
                cmpa    #CR
                beq     found@
                cmpa    #BLANK
                bls     skipblanks
found@          leax    -1,x
                cmpa    #CR
                rts

*******************************************************************************
* Counting.

* Reads the path in A to its end, and reports its counts.
count           sta     path
                clr     inword
                leax    file,u
                ldb     #sizeof{counts}
zero@           clr     ,x+
                decb
                bne     zero@
read@           lda     path
                leax    buffer,u
                ldy     #buffer_end-buffer
                os9     I$Read
                bcs     stopped@
                leay    ,y              sets Z if nothing came
                beq     ended@
byte@           lda     ,x+
                bsr     tally
                leay    -1,y
                bne     byte@
                bra     read@
stopped@        cmpb    #E$EOF
                bne     fail
ended@          ldd     files
                addd    #1
                std     files
                leay    file,u
                bsr     report
                bcs     quit
                rts

* Counts the byte in A. Keeps X and Y.
tally           ldb     #counts.bytes
                bsr     bump
                cmpa    #BLANK
                bls     gap@
                tst     inword
                bne     done@
                sta     inword
                ldb     #counts.words
                bra     bump
gap@            clr     inword
                ldb     #counts.lines
                cmpa    #CR
                beq     bump
done@           rts

* Adds 1 to the count at offset B, for both the file and the total. Keeps A, X and Y.
bump            pshs    x
                leax    file,u
                bsr     increment
                leax    total,u
                bsr     increment
                puls    x,pc

* Adds 1 to the 32-bit number at X plus B.
increment       abx
                inc     3,x
                bne     done@
                inc     2,x
                bne     done@
                inc     1,x
                bne     done@
                inc     ,x
done@           rts

*******************************************************************************
* Reporting.

* Prints the counts at Y and the current name. Returns as I$WritLn does.
report          leax    text,u
                bsr     decimal
                bsr     decimal
                bsr     decimal
                lda     #STDOUT

* Adds the current name to the text that ends at X, and writes it to the path in A.
endline         ldy     filename
                pshs    a
                ldb     #NAME_MAX
copy@           lda     ,y+
                cmpa    #BLANK
                bls     end@
                sta     ,x+
                decb
                bne     copy@
end@            lda     #CR
                sta     ,x
                leax    text,u
                ldy     #text_end-text
                puls    a
                os9     I$WritLn
                rts

* Stores the 32-bit number at Y as a column and a blank at X, and moves both on.
* Each digit is how often its power of ten can be taken away.
decimal         ldd     ,y++
                std     number
                ldd     ,y++
                std     number+2
                pshs    y
                lda     #BLANK
                sta     leading
                leay    powers,pcr
digit@          lda     leading
                sta     ,x
take@           ldd     number+2
                subd    2,y
                pshs    d
                ldd     number
                sbcb    1,y
                sbca    ,y
                bcs     next@
                std     number
                puls    d
                std     number+2
                lda     #'0
                sta     leading
                ora     ,x              turns a blank into "0", and leaves a digit as it is
                inca
                sta     ,x
                bra     take@
next@           leas    2,s
                leax    1,x
                leay    4,y
                lda     3,y
                cmpa    #1              only the last power ends in this byte
                bne     digit@
                lda     number+3        what is left is the units
                adda    #'0
                ldb     #BLANK
                std     ,x++
                puls    y,pc

powers          fqb     1000000000,100000000,10000000,1000000,100000,10000,1000,100,10,1
total_name      fcc     "total "
complaint       fcc     "wc: "

                emod
module_end      equ     *
                end
