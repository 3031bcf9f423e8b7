* The parts of the Color Computer that a graphics program touches.

PIA0_ROWS       equ     $FF00           keyboard rows in; a key that is down reads as 0
PIA0_COLUMNS    equ     $FF02           keyboard columns out; reading it clears the flag below
PIA0_SYNC       equ     $FF03           bit 7 is set at the end of each video field
PIA1_VIDEO      equ     $FF22           bits 7-3 choose the mode of the video chip
SAM_VIDEO       equ     $FFC0           ten switches: three of mode, seven of screen address

VDG_TEXT        equ     %00000000
VDG_256x192     equ     %11111000       two colours, buff on black: PMODE 4 and SCREEN 1,1
SAM_TEXT        equ     %000
SAM_256x192     equ     %110

TEXT_SCREEN     equ     $0400
GRAPHICS_SCREEN equ     $0E00           the four pages that Disk BASIC reserves at power-on

MASK_INTERRUPTS equ     %01010000

* video VDG mode, SAM mode, screen address (a multiple of 512)
video           macro
                lda     #\1
                ldx     #(\3/512)*8+\2
                jsr     setvideo
                endm
