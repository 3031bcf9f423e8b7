* LINES: a ribbon of lines that bounces around the 256 x 192 screen of a Color Computer.
*
*       lwasm --decb -o LINES.BIN lines.asm
*       CLEAR 200,&H2FFF : LOADM "LINES" : EXEC
*
* The space bar returns to BASIC. Lines are drawn by inverting pixels, so drawing one a
* second time erases it and leaves the lines that cross it whole.

                pragma  6809
                include "coco.inc"

SCREEN          equ     GRAPHICS_SCREEN
ROW_BYTES       equ     32
ROWS            equ     192
TOP             equ     12              the first row under the title
TRAIL           equ     24              how many lines are on the screen at once

* One coordinate that moves to and fro between two limits.
mover           struct
at              rmb     1
speed           rmb     1               signed
low             rmb     1
high            rmb     1
                endstruct

point           struct
x               rmb     1
y               rmb     1
                endstruct

segment         struct
from            point
to              point
                endstruct

*******************************************************************************
* Variables. They take no room in the file, and share one direct page.

                org     $3000
                setdp   */256
variables
left            point                   the ends of the line that is being drawn
right           point
width           rmb     1
height          rmb     1
rowstep         rmb     1               ROW_BYTES to go down, or its negative to go up
slack           rmb     1               how far the line may go before its next sidestep
seed            rmb     2
oldest          rmb     2               the place in the trail to use next
full            rmb     1               not 0 once every place in the trail holds a line
movers          rmb     4*sizeof{mover}
movers_end
trail           rmb     TRAIL*sizeof{segment}
trail_end

                ifgt    *-variables-256
                error   the variables have outgrown the direct page
                endc

*******************************************************************************
* The main program.

                org     $3100
start           pshs    cc,dp
                orcc    #MASK_INTERRUPTS        BASIC's handler would take the sync flag
                lda     #variables/256
                tfr     a,dp
                bsr     prepare
                video   VDG_256x192,SAM_256x192,SCREEN
frame@          jsr     waitsync
                bsr     advance
                jsr     spacebar
                bne     frame@
                video   VDG_TEXT,SAM_TEXT,TEXT_SCREEN
                puls    cc,dp,pc

* Sets every variable, so that the program can be run again, and draws the title.
prepare         ldx     #first_movers
                ldu     #movers
copy@           ldd     ,x++
                std     ,u++
                cmpu    #movers_end
                blo     copy@
                ldd     #trail
                std     oldest
                clr     full
                ldd     #$6809
                std     seed
                jsr     clear
                ldu     #title
                ldx     #SCREEN+(ROW_BYTES-TITLE_LENGTH)/2
                jsr     print
                ldu     #rule
                jmp     line

* Erases the oldest line, and draws a new one in its place in the trail.
advance         ldu     oldest
                tst     full
                beq     fresh@
                jsr     line
fresh@          ldx     #movers
next@           bsr     move
                ldb     mover.at,x
                stb     ,u+
                leax    sizeof{mover},x
                cmpx    #movers_end
                blo     next@
                ldx     oldest
                cmpu    #trail_end
                blo     room@
                ldu     #trail
                lda     #1
                sta     full
room@           stu     oldest
                leau    ,x
                jmp     line

* Moves the mover at X one step. At a limit it turns round, at a new speed of 2 to 5.
move            ldb     mover.speed,x
                sex
                addb    mover.at,x
                adca    #0
                bne     turn@           below 0 or above 255
                cmpb    mover.low,x
                blo     turn@
                cmpb    mover.high,x
                bhi     turn@
                stb     mover.at,x
                rts
turn@           bsr     random
                andb    #3
                addb    #2
                tst     mover.speed,x
                bmi     store@
                negb
store@          stb     mover.speed,x
                rts

* Returns in D the next value of a 16-bit linear feedback shift register.
random          ldd     seed
                lsra
                rorb
                bcc     done@
                eora    #$B4
done@           std     seed
                rts

*******************************************************************************
* Drawing.

* Makes the whole screen black.
clear           ldx     #SCREEN
                ldd     #0
loop@           std     ,x++
                cmpx    #SCREEN+ROWS*ROW_BYTES
                blo     loop@
                rts

* Draws the text at U, of capitals and blanks and ending in 0, at the screen address X.
print           lda     ,u+
                beq     done@
                suba    #'A
                blo     skip@
                ldb     #GLYPH_ROWS
                mul
                addd    #font
                tfr     d,y
                pshs    x
                ldb     #GLYPH_ROWS
row@            lda     ,y+
                sta     ,x
                leax    ROW_BYTES,x
                decb
                bne     row@
                puls    x
skip@           leax    1,x
                bra     print
done@           rts

* Inverts the pixel that X and the mask in A point at.
invert          macro
                tfr     a,b
                eorb    ,x
                stb     ,x
                endm

* Moves X and the mask in A one pixel to the right.
step_right      macro
                lsra
                bcc     same@
                rora                    the bit that fell out starts the next byte
                leax    1,x
same@
                endm

* Moves X one row up or down.
step_row        macro
                ldb     rowstep
                leax    b,x
                endm

* stroke long side, short side, step along, sidestep
* Bresenham's method: each pixel uses up some slack, and a sidestep earns more.
stroke          macro
                ldb     \1
                pshs    b               the count of pixels still to come
                lsrb
                stb     slack
pixel@          invert
                tst     ,s
                beq     done@
                dec     ,s
                \3
                ldb     slack
                subb    \2
                stb     slack
                bhs     pixel@
                addb    \1
                stb     slack
                \4
                bra     pixel@
done@           puls    b,pc
                endm

* Inverts the pixels of the segment at U, always from left to right. Keeps U.
line            ldd     segment.from,u
                ldx     segment.to,u
                cmpa    segment.to.x,u
                bls     ordered@
                exg     d,x
ordered@        std     left
                stx     right
                ldb     right.x
                subb    left.x
                stb     width
                lda     #ROW_BYTES
                ldb     right.y
                subb    left.y
                bhs     down@
                negb
                nega
down@           stb     height
                sta     rowstep
                bsr     locate
                ldb     width
                cmpb    height
                blo     steep@
                stroke  width,height,step_right,step_row
steep@          stroke  height,width,step_row,step_right

* Returns the address of the left end's byte in X, and the mask of its bit in A.
locate          lda     left.y
                ldb     #ROW_BYTES
                mul
                addd    #SCREEN
                tfr     d,x
                ldb     left.x
                lsrb
                lsrb
                lsrb
                abx
                ldb     left.x
                andb    #7
                ldy     #masks
                lda     b,y
                rts

*******************************************************************************
* Hardware.

* Gives the video chip the mode in A, and the SAM the ten bits in X. Each switch of the
* SAM is two addresses: a write to the even one clears it, and to the odd one sets it.
setvideo        pshs    a
                lda     PIA1_VIDEO
                anda    #%00000111      these bits are for other devices
                ora     ,s+
                sta     PIA1_VIDEO
                tfr     x,d
                ldx     #SAM_VIDEO
switch@         lsra
                rorb
                bcs     on@
                sta     ,x
                bra     next@
on@             sta     1,x
next@           leax    2,x
                cmpx    #SAM_VIDEO+2*10
                blo     switch@
                rts

* Waits for the end of the next video field.
waitsync        lda     PIA0_COLUMNS
wait@           lda     PIA0_SYNC
                bpl     wait@
                rts

* Returns with Z set if the space bar, in column 7 and row 3, is down.
spacebar        lda     #~(1<<7)
                sta     PIA0_COLUMNS
                lda     PIA0_ROWS
                bita    #1<<3
                rts

*******************************************************************************
* Constants.

first_movers    fcb     40,3,0,255              x of one end
                fcb     30,2,TOP,ROWS-1         its y
                fcb     200,-4,0,255            x of the other
                fcb     120,5,TOP,ROWS-1        its y

rule            fcb     0,TOP-3,255,TOP-3
masks           fcb     $80,$40,$20,$10,$08,$04,$02,$01

title           fcc     "LINES   SPACE BAR TO QUIT"
TITLE_LENGTH    equ     *-title
                fcb     0

                include "font.inc"

                end     start
