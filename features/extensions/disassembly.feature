@extension @since-2013
Feature: Disassembly
  lwobjdump -d writes an object or a program as source that assembles back to the same bytes.

  Rule: A program gets labels where its instructions lead

    Scenario: A DECB file
      Given the file p.bin with the bytes 00 0007 1000 4A 26FD B60010 39 FF 0000 1000
      When I run `lwobjdump -d p.bin`
      Then standard output reads:
        """
                org     $1000
        L1000   deca                            ; 1000 4A
                bne     L1000                   ; 1001 26FD
                lda     >$0010                  ; 1003 B60010
                rts                             ; 1006 39
                end     L1000
        """

    Scenario Outline: Raw bytes, for either CPU
      Given the file p.bin with the bytes <bytes>
      When I run `lwobjdump --disassemble --load=100 --cpu=<cpu> p.bin`
      Then standard output contains `<text>`

      Examples:
        | bytes    | cpu  | text                   |
        | 105F     | 6309 | clrw                   |
        | 105F     | 6809 | fcb     $10            |
        | A68801   | 6809 | lda     <1,x           |
        | A6AC00   | 6809 | acts as lda     <$0103,pcr |
        | 3640     | 6809 | pshu    s              |
        | 113A12   | 6309 | tfm     x+,y           |
        | 11304A10 | 6309 | band    a,1,2,<$10     |
        | 6201F0   | 6309 | aim     #$01,[,--w]    |
        | CC12     | 6809 | fcb     $CC            |

  Rule: An object has its symbols and relocations in place

    Scenario: Imports, labels of other sections, and space
      Given the object m.o from `import put / section code / export go / go: ldx #buffer+2 / lbsr put / lda #put/256 / bra go / section data / fdb go / section bss / buffer: rmb 8`
      When I run `lwobjdump -d m.o`
      Then standard output has the lines:
        """
                section code
                export  go
        go      ldx     #buffer+2               ; 0000 8E0000
                lbsr    put                     ; 0003 170000
                lda     #(put/256)              ; 0006 8600
                bra     go                      ; 0008 20F6
        """
      And standard output contains `fdb     go`
      And standard output has the lines `buffer /         rmb     8`
