@extension @since-2013
Feature: Errors that explain themselves
  The wording is free, but a message must hold the facts that the user needs.

  Rule: An error of lwasm says what would make the line work

    Scenario Outline: Common mistakes
      When I assemble `<source>` with <options>
      Then the command fails
      And standard error contains `<fact>`

      Examples:
        | options | source                           | fact           |
        | --raw   | x@: nop / ^ / bra x@             | line 2         |
        | --raw   | bne far / rmb 200 / far: rts     | 200            |
        | --raw   | bne far / rmb 200 / far: rts     | lbne           |
        | --raw   | lda 5, x                         | newsource      |
        | --raw   | m: macro / fcb NARG / endm / m 1 | \#             |
        | --raw   | counter: nop / fdb countr        | counter        |
        | --raw   | inclde a.inc                     | include        |
        | --raw   | pragma cescape                   | cescapes       |
        | --raw   | inx                              | 6800compat     |
        | --raw   | fcb «E2 80 99»A                  | quote          |
        | --raw   | lda«C2 A0»#1                     | no-break space |
        | --6809  | ldq #1                           | 6309           |
        | --lisst | nop                              | --list         |

    Scenario Outline: Source from other assemblers, and registers out of place
      When I assemble `<source>`
      Then the command fails
      And standard error contains `<fact>`
      And standard error does not contain `did you mean`

      Examples:
        | source                      | fact      |
        | esect                       | ENDSECT   |
        | ldaa #1                     | LDA       |
        | xdef go                     | EXPORT    |
        | beq 1f                      | @         |
        | bmi +    negative           | !         |
        | lda #$400!>8                | >>        |
        | fcb "Build date"            | FCC       |
        | inc a                       | inca      |
        | _open: rts / fcb I$Open     | OS-9      |
        | ^«09 08»ORG 0 / ^«09 08»NOP | FLEX      |

    Scenario Outline: A definition that did not count is pointed at, with what hid it
      When I assemble `fdb late / <source>`
      Then the result is an error on line 1
      And standard error matches `(?s).*main\.asm.3\b.*main\.asm.2\b.*`

      Examples:
        | source                      |
        | end / late: equ 1           |
        | if 0 / late: equ 1 / endc   |
        | m: macro / late: nop / endm |

    Scenario: The ERROR under a condition that cannot be tested is not given
      When I assemble `ifgt last-$1100 / error too big / endc / last: nop`
      Then the result is an error on line 1 alone
      And standard error does not contain `condundefzero`

    Scenario: A repeated cause keeps its errors, but is explained once
      When I assemble `score: nop / fdb scroe / fdb scroe`
      Then the result is errors on lines 2, 3
      And standard error matches `(?s)(?!.*help.*help).*did you mean score.*`

    Scenario: A missing include is compared with the files that are there
      Given the file defs.inc with the source `nop`
      When I assemble `include def.inc`
      Then the command fails
      And standard error contains `defs.inc`

    Scenario: An error in a macro gives the real file and line of the text and of the call
      Given the file a.inc with the source `nop / m: macro / bogus / endm`
      When I assemble `include a.inc / nop / m`
      Then the result is an error at m:1
      And standard error matches `(?s).*a\.inc.3\b.*main\.asm.3\b.*`

    Scenario: A second definition points at the first
      When I assemble `nop / nop / n: equ 1 / n: equ 2`
      Then the result is an error on line 4
      And standard error matches `(?s).*main\.asm.3\b.*`

  Rule: An error of lwlink names what needs a symbol, and the likely cause

    Scenario Outline: A symbol is missing
      Given the object user.o from `import put / section code / fdb put`
      And the object other.o from `<source>`
      And the file link.lnk with the lines `section code`
      When I run `lwlink --error-format=text -s link.lnk user.o other.o`
      Then the command fails
      And standard error matches `(?s).*put.*code.*user\.o.*<fact>.*`

      Examples:
        | source                                 | fact   |
        | section code / putc: rts / export putc | putc   |
        | section code / put: rts                | EXPORT |
        | section spare / put: rts / export put  | spare  |

    Scenario Outline: A name comes from the script
      Given the object user.o from `import s_data / section code / go: fdb s_data / export go`
      And the file link.lnk with the lines `<script>`
      When I run `lwlink --error-format=text -s link.lnk user.o`
      Then the command fails
      And standard error contains `<fact>`

      Examples:
        | script                | fact           |
        | section code          | define         |
        | section code laod 100 | link.lnk:1     |
        | section«C2 A0»code    | no-break space |

    Scenario: A damaged file is named with the archives around it and the offset
      Given the file cut.o with the bytes "LWOBJ16" 00 "code" 00 00 "x"
      When I run `lwar -c lib.a cut.o`
      And I run `lwlink lib.a`
      Then the command fails
      And standard error matches `(?s).*lib\.a\(cut\.o\).*offset \d+.*`

    Scenario: A library in the current folder needs -L
      Given the object a.o from `section code / rts`
      When I run `lwar -c libx.a a.o`
      And I run `lwlink --error-format=text -lx a.o`
      Then the command fails
      And standard error contains `-L.`

    Scenario Outline: A file of the wrong kind is recognised
      Given the object a.o from `section code / rts`
      And the file unix.a with the bytes "!<arch>" 0A
      When I run `<command>`
      Then the command fails
      And standard error contains `<fact>`

      Examples:
        | command                           | fact   |
        | lwlink --error-format=text unix.a | lwar   |
        | lwar -l a.o                       | object |

  Rule: Input beyond a limit is refused, with no crash and no hang

    Scenario Outline: Source that asks for too much
      When I assemble `<source>`
      Then the exit status is 1
      And the file out.bin does not exist

      Examples:
        | source                                         |
        | fill 0,$7FFFFFFF                               |
        | rmb $7FFFFFFF / nop                            |
        | m: macro / setstr s="%(s)%(s)x" / m / endm / m |

    Scenario: A chain of symbols that each use the last one twice is below the limits
      When I assemble:
        """
        double  macro
        \1x     equ  \1+\1/1
                if   \2
                double \1x,\2-1
                else
                fcb  \1x
                endc
                endm
                double v,40
        v       equ  0
        """
      Then the result is 00

    Scenario: More errors than are worth showing
      When I assemble `m: macro / bogus / if \1 / m \1-1 / endc / endm / m 1010`
      Then the command fails
      And standard error contains `limit`
