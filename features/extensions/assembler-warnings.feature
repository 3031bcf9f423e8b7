@extension @since-2013
Feature: The named warnings of lwasm
  A scenario without -Wall shows a warning that is on by default.

  Rule: truncated: a value does not fit its field

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning truncated is <verdict>

      Examples:
        | source                                      | verdict         |
        | fcb 300                                     | given on line 1 |
        | fcb "AB"                                    | given on line 1 |
        | fdb 70000                                   | given on line 1 |
        | fdbs -2                                     | given on line 1 |
        | fill 300,2                                  | given on line 1 |
        | nop / align 2,-257                          | given on line 2 |
        | aim #256,$10                                | given on line 1 |
        | setdp $2000                                 | given on line 1 |
        | pragma m80ext / fcc "a",300                 | given on line 2 |
        | fcb v / v: equ 256                          | given on line 1 |
        | fcb -256,255 / fdb -65536,65535 / fdbs -256 | not given       |
        | fcb $FF80,$FFD6,$FFFF / aim #$FFF7,$10      | not given       |
        | fcb $FF7F                                   | given on line 1 |
        | if 0 / fcb 300 / endc                       | not given       |

    Scenario: An OS-9 call number
      When I assemble `os9 300` with --format=os9
      Then the warning truncated is given on line 1

  Rule: wide-operand: an operand needs more than 16 bits

    Scenario Outline: When it is given
      When I assemble `<source>` with -Wall
      Then the warning wide-operand is <verdict>

      Examples:
        | source                | verdict         |
        | ldd #$12345           | given on line 1 |
        | lda $10000+0          | given on line 1 |
        | lda 70000,x           | given on line 1 |
        | ldd #-1 / lda $FFFF,x | not given       |

  Rule: star-prefix: a star that looks like the current address is the direct-page prefix

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning star-prefix is <verdict>

      Examples:
        | source                      | verdict         |
        | jmp *+3                     | given on line 1 |
        | lda *-1                     | given on line 1 |
        | jmp >*+3 / bra *+3 / lda *5 | not given       |

  Rule: size-guess: a size that was chosen early turns out wrong

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning size-guess is <verdict>

      Examples:
        | source                                          | verdict         |
        | rmb size / var: fcb 1 / lda var / size: equ 300 | given on line 3 |
        | pragma noforwardrefmax / p: lda q-p,x / q: nop  | given on line 2 |
        | rmb size / var: fcb 1 / lda var / size: equ 3   | not given       |

  Rule: direct-page: an address that is forced direct lies outside the direct page

    Scenario Outline: When it is given
      When I assemble `<source>` with -Wall
      Then the warning direct-page is <verdict>

      Examples:
        | source                            | verdict         |
        | lda <$1234                        | given on line 1 |
        | setdp $12 / lda <$1234 / lda <$34 | not given       |

  Rule: register-name: a register of the 6309 wins over a symbol

    Scenario Outline: When it is given
      When I assemble `<source>` with <options>
      Then the warning register-name is <verdict>

      Examples:
        | source                         | options | verdict         |
        | e: equ 4 / lda e,x             | --6309  | given on line 2 |
        | leax [W,y] / W: equ 4          | --6309  | given on line 1 |
        | e: equ 4 / lda e,x             | --6809  | not given       |
        | e: equ 4 / lda e+0,x / lda f,x | --6309  | not given       |
        | b: equ 4 / lda b,x             | --6309  | not given       |

  Rule: false-mnemonic: a made-up instruction does not do what its name says

    Scenario Outline: When it is given
      When I assemble `<source>` with <options>
      Then the warning false-mnemonic is <verdict>

      Examples:
        | source             | options                | verdict         |
        | negw               | --pragma=6309conv      | given on line 1 |
        | nege               | --pragma=6309conv      | given on line 1 |
        | negf               | --pragma=6309conv      | given on line 1 |
        | clrq               | --pragma=6309conv,6809 | given on line 1 |
        | negq / clrq / lsle | --pragma=6309conv      | not given       |
        | negd               | --pragma=6809conv,6809 | not given       |

  Rule: bad-escape: a backslash starts no escape

    Scenario Outline: When it is given
      When I assemble `<source>` with --pragma=cescapes
      Then the warning bad-escape is <verdict>

      Examples:
        | source             | verdict         |
        | fcc "a\"b"         | given on line 1 |
        | fcc "\x4g"         | given on line 1 |
        | fcc "\\\\\\t\\x22" | not given       |

  Rule: split-operand: a blank cuts an operand short

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning split-operand is <verdict>

      Examples:
        | source                   | verdict         |
        | fcb 1 ,2                 | given on line 1 |
        | lda 7 ,x                 | given on line 1 |
        | pshs a, b                | given on line 1 |
        | orcc i, f                | given on line 1 |
        | copy x,  y               | given on line 1 |
        | fcb 1  ,2 / fcb 1 , then | not given       |
        | fdb $2C41 ,A             | not given       |

  Rule: operand-in-comment: a comment looks like the rest of the operand

    Scenario Outline: When it is given
      When I assemble `<source>` with -Wall
      Then the warning operand-in-comment is <verdict>

      Examples:
        | source                    | verdict         |
        | fdb 1 + 2                 | given on line 1 |
        | fcb 1,2 ,3                | given on line 1 |
        | fdb 1 +k / k: equ 2       | given on line 1 |
        | fdb 1 * note / fdb 1  + 2 | not given       |
        | fcb $2C,$2D ,-            | not given       |
        | fcb $2B,0,$B1 +.1         | not given       |
        | fcb $2C,$31 ,1            | not given       |
        | fdb 1 +more / fdb 1 -> 2  | not given       |
        | ldb #$FF -1 / fcb 5 %101  | not given       |

  Rule: opcode-as-label: an instruction stands in column 1, where it is a label

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning opcode-as-label is <verdict>

      Examples:
        | source         | verdict         |
        | ^rts           | given on line 1 |
        | ^10 rts        | given on line 1 |
        | rts:           | not given       |
        | ^rts / bra rts | not given       |
        | ^lda           | not given       |

  Rule: odd-character: a no-break space or a typographic quote is read as part of a label

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning odd-character is <verdict>

      Examples:
        | source          | verdict         |
        | ^«C2 A0»nop     | given on line 1 |
        | ^caf«C3 A9» nop | not given       |
        | fcc "IT’S"      | given on line 1 |
        | fcn /a…/        | given on line 1 |
        | fcc "é«92 A0»"  | not given       |
        | fcc "a" ; it’s  | not given       |

  Rule: dropped-text: a NUL or the limit on length cuts a line short

    Scenario Outline: When it is given
      When I assemble `<source>` with <options>
      Then the warning dropped-text is <verdict>

      Examples:
        | source                     | options | verdict         |
        | nop«0D 00 00» clra         | --raw   | given on line 2 |
        | fcb 1«00»,2                | --raw   | given on line 1 |
        | ^«20*2043»fcb 12           | --raw   | given on line 1 |
        | nop«00 00» / nop«00»; note | --raw   | not given       |
        | fcb 1 «78*3000»            | --raw   | not given       |

  Rule: odd-condition: a condition does not mean what it seems to

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning odd-condition is <verdict>

      Examples:
        | source                                         | verdict         |
        | if 0 / else if 1 / endc                        | given on line 2 |
        | ifdef a&b / endc                               | given on line 1 |
        | ifndef a,b / endc                              | given on line 1 |
        | flag: equ 1 / if !flag / endc                  | given on line 2 |
        | flag: equ 0 / if !flag / else otherwise / endc | not given       |

  Rule: unterminated: the input ends inside a block

    Scenario Outline: When it is given
      When I assemble `<source>`
      Then the warning unterminated is <verdict>

      Examples:
        | source            | verdict         |
        | nop / if 0 / nop  | given on line 2 |
        | if 1 / else       | given on line 2 |
        | m: macro / nop    | given on line 1 |
        | s: struct / rmb 1 | given on line 1 |
        | if 1 / nop        | not given       |

    Scenario: An OS-9 module with no EMOD
      When I assemble `mod 0,0,0,0` with --format=os9
      Then the warning unterminated is given on line 1

  Rule: unbalanced-if: conditionals do not pair up

    Scenario Outline: When it is given
      When I assemble `<source>` with -Wall
      Then the warning unbalanced-if is <verdict>

      Examples:
        | source             | verdict         |
        | if 1 / nop         | given on line 1 |
        | nop / endc         | given on line 2 |
        | if 0 / nop         | not given       |
        | if 1 / else / endc | not given       |

  Rule: address-overflow: a byte lies above $FFFF

    Scenario Outline: When it is given
      When I assemble `<source>` with --decb
      Then the warning address-overflow is <verdict>

      Examples:
        | source                  | verdict         |
        | org $FFFF / fdb 1 / nop | given on line 2 |
        | org $FFFF / nop         | not given       |

    Scenario: A raw file has no addresses to overflow
      When I assemble `org $FFFF / fdb 1`
      Then the warning address-overflow is not given

    Scenario Outline: In the os9 format, only a module has addresses
      When I assemble `<source>` with --format=os9
      Then the warning address-overflow is <verdict>

      Examples:
        | source                           | verdict         |
        | zmb 70000                        | not given       |
        | mod 0,0,0,0 / zmb 70000 / emod   | given on line 2 |

  Rule: overlap: a byte has the address of an earlier one

    Scenario Outline: When it is given
      When I assemble `<source>` with --decb -Wall
      Then the warning overlap is <verdict>

      Examples:
        | source                    | verdict         |
        | nop / org 0 / rts         | given on line 3 |
        | fdb 1 / org 0 / nop / nop | given on line 3 |
        | org 1 / nop / org 0 / rts | not given       |

  Rule: displaced: in a raw file, a byte is not where its address says

    Scenario Outline: When it is given
      When I assemble `<source>` with -Wall
      Then the warning displaced is <verdict>

      Examples:
        | source                       | verdict         |
        | nop / org $100 / rts         | given on line 3 |
        | org $100 / nop / rmb 2 / rts | not given       |

  Rule: broken-module: the size in a module's header is not its real size

    Scenario Outline: When it is given
      When I assemble `<source>` with --format=os9
      Then the warning broken-module is <verdict>

      Examples:
        | source                                                                   | verdict         |
        | mod eom,0,0,0 / eom: emod                                                | given on line 2 |
        | s: struct / rmb 1 / endstruct / mod eom,0,0,0 / v: s / emod / eom: equ * | given on line 6 |
        | mod eom,0,0,0 / emod / eom: equ *                                        | not given       |

  Rule: lost-entry: the flex format drops the entry address

    Scenario Outline: When it is given
      When I assemble `<source>` with <options>
      Then the warning lost-entry is <verdict>

      Examples:
        | source                      | options | verdict         |
        | org $100 / go: rts / end go | --flex  | given on line 3 |
        | org $100 / rts / end $100   | --flex  | given on line 3 |
        | go: rts / end go            | --flex  | not given       |
        | rts / end of the program    | --flex  | not given       |
        | org $100 / rts / end        | --flex  | not given       |

  Rule: missing-entry: EXEC will jump to an address that holds nothing

    Scenario Outline: When it is given
      When I assemble `<source>` with <options>
      Then the warning missing-entry is <verdict>

      Examples:
        | source                 | options        | verdict         |
        | org $100 / rts / end   | --decb -Wall   | given on line 3 |
        | org $100 / rts         | --dragon -Wall | given on line 2 |
        | org $100 / rts / end   | --decb         | not given       |
        | org $100 / rts / end 0 | --decb -Wall   | not given       |
        | rts / end              | --decb -Wall   | not given       |

  Rule: bad-checksum: an entry address spoils the last record of Intel hex

    Scenario Outline: When it is given
      When I assemble `<source>` with <options>
      Then the warning bad-checksum is <verdict>

      Examples:
        | source          | options             | verdict         |
        | rts / end $100  | --format=ihex -Wall | given on line 2 |
        | rts / end $100  | --format=ihex       | not given       |
        | rts / end       | --format=ihex -Wall | not given       |
        | rts / end $FF01 | --format=ihex -Wall | not given       |

  Rule: define-value: the value of a -D is not read to its end

    Scenario Outline: A word that starts with a letter is a mere tag
      When I assemble `nop` with '-DX=<value>'
      Then the warning define-value is <verdict>

      Examples:
        | value | verdict   |
        | $10   | given     |
        | 1+2   | given     |
        | 0x10  | not given |
        | coco3 | not given |

  Rule: dropped-bytes: bytes are made where the output keeps none

    Scenario Outline: When it is given
      When I assemble `<source>` with --obj
      Then the warning dropped-bytes is <verdict>

      Examples:
        | source                      | verdict         |
        | section bss / fcb 1 / fcb 2 | given on line 2 |
        | section _constant / nop     | given on line 2 |
        | section bss / v: fdb v      | given on line 2 |
        | section bss / zmb 2         | not given       |

    Scenario: Outside the sections of an lwmod module
      When I assemble `nop` with --format=lwmod
      Then the warning dropped-bytes is given on line 1

  Rule: lost-export: an export or a dependency does not reach the object file

    Scenario Outline: When it is given
      When I assemble `<source>` with --obj
      Then the warning lost-export is <verdict>

      Examples:
        | source                                              | verdict         |
        | size: equ 8 / export size                           | given on line 2 |
        | import ext / section code / p: equ ext+1 / export p | given on line 4 |
        | section code / dep: extdep                          | given on line 2 |
        | section code / p: nop / export p                    | not given       |

  Rule: exported-number: the linker will add a section's address to a plain number

    Scenario Outline: Only a constant section keeps it as it is
      When I assemble `section <section> / size: equ 8 / export size` with --obj -Wall
      Then the warning exported-number is <verdict>

      Examples:
        | section   | verdict   |
        | code      | given     |
        | _constant | not given |

    Scenario: The export pragma exports every name, so a number among them is no slip
      When I assemble `pragma export / section code / size: equ 8` with --obj -Wall
      Then the warning exported-number is not given

  Rule: unlinkable: the linker cannot complete a relocation correctly

    Scenario Outline: When it is given
      When I assemble `<source>` with --obj
      Then the warning unlinkable is <verdict>

      Examples:
        | source                                                | verdict         |
        | import ext / section code / fcb ext>>8                | given on line 3 |
        | import ext / section code / fqb ext                   | given on line 3 |
        | import ext / section code / pragma nooutput / fdb ext | given on line 4 |
        | import ext / section code / org 9 / fdb ext           | given on line 4 |
        | import ext / section code / fcb ext/256               | not given       |
