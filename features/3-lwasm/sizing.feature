@since-2013
Feature: Sizing: operands that are not known yet
  A size is decided once, from what is known at that moment, and is never revised.

  Rule: By default, an operand that refers forward gets the largest form

    Scenario Outline: Each line is sized as it is read
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                     | result        |
        | lda v / v: equ 5           | B6 0005       |
        | lda v,x / v: equ 5         | A6 89 0005    |
        | leax v,pcr / v: nop        | 30 8D 0000 12 |
        | own: lda own               | B6 0000       |
        | v: equ 5 / lda v / lda v,x | 96 05 A6 05   |

  Rule: Under noforwardrefmax, the assembler waits for the value

    Scenario Outline: The smallest form that fits
      When I assemble `<source>` with --pragma=noforwardrefmax
      Then the result is <result>

      Examples:
        | source                        | result               |
        | lda v / v: equ 5              | 96 05                |
        | lda v / v: equ $500           | B6 0500              |
        | lda v,x / v: equ 0            | A6 84                |
        | lda v,x / v: equ 5            | A6 05                |
        | lda [v,x] / v: equ 5          | A6 98 05             |
        | lda v,x / v: equ 200          | A6 89 00C8           |
        | lda v,w / v: equ 0            | A6 8F                |
        | leax v,pcr / rmb 127 / v: nop | 30 8C 7F 00*127 12   |
        | leax v,pcr / rmb 128 / v: nop | 30 8D 0080 00*128 12 |

  Rule: An address is direct or extended as soon as the open sizes cannot change its page

    Scenario Outline: The page test
      When I assemble `<source>` with --pragma=noforwardrefmax
      Then the result is <result>

      Examples:
        | source                           | result     |
        | lda next / next: nop             | 96 02 12   |
        | org $1000 / lda next / next: nop | B6 1003 12 |
        | org $FD / lda next / next: nop   | an error   |
        | org $FD / lda <next / next: nop  | 96 FF 12   |

    Scenario: A reservation that is still open counts as 0, so the test can guess wrong
      When I assemble `rmb size / var: fcb 1 / lda var / size: equ 300`
      Then the result is 00*300 01 96 2C

  Rule: An offset is worked out as if its line had one offset byte

    Scenario: A 5-bit offset keeps that value
      When I assemble `p: lda q-p,x / q: nop` with --pragma=noforwardrefmax
      Then the result is A6 03 12

  Rule: Across open lines, a PCR offset is 8-bit if the worst case is at most 100

    Scenario Outline: The estimate
      When I assemble `<source>` with --pragma=noforwardrefmax
      Then the result is <result>

      Examples:
        | source                                     | result                       |
        | p: lda q,pcr / lda p,pcr / rmb 96 / q: nop | A6 8C 63 A6 8C FA 00*96 12   |
        | p: lda q,pcr / rmb 97 / lda p,pcr / q: nop | A6 8D 0064 00*97 A6 8C 98 12 |

    Scenario: An open LEA has no worst case, so the first open line is forced to 16 bits
      When I assemble with --pragma=noforwardrefmax:
        """
                leax one,pcr
        back    leay two,pcr
                leau back,pcr
        one     nop
        two     nop
        """
      Then the result is 30 8D 0007 31 8D 0004 33 8C F9 12 12

  Rule: A block waits for its count, which must not depend on the block itself

    Scenario Outline: Sums and differences are seen through, and other operators are not
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                 | result         |
        | rmb q-p / p: nop / q: nop              | 00 12 12       |
        | rmb (q-p)/2 / p: fdb 1 / q: nop        | 00 0001 12     |
        | rmb 2*q-2*p / p: nop / q: nop          | 00 00 12 12    |
        | rmb 3-q+p / p: nop / q: nop            | 00 00 12 12    |
        | p: nop / rmb 4-(*-p) / nop             | 12 00 00 00 12 |
        | rmb q/2-p/2 / p: fdb 1 / q: nop        | an error       |
        | org 5 / rmb 16-(q-p) / p: nop / q: nop | an error       |
        | rmb q-* / q: nop                       | an error       |

    Scenario: ALIGN needs an address that is not negative
      When I assemble `org -3 / align 4 / nop`
      Then the result is an error

  Rule: A numeric conditional settles what it can above it, but forces nothing

    Scenario Outline: Measuring an open line
      When I assemble `<source>` with --pragma=noforwardrefmax
      Then the result is <result>

      Examples:
        | source                                              | result             |
        | p: lda v / v: equ 5 / ifeq *-p-2 / nop / endc       | 96 05 12           |
        | p: lda v / ifeq *-p-2 / endc / v: equ 5             | an error on line 2 |
        | lda v / p: nop / ifeq *-p-1 / nop / endc / v: equ 5 | 96 05 12 12        |

  @since-2013
  Rule: Terms cancel however many unknowns a value holds

    Scenario Outline: After many rounded origins, two labels still differ by a constant
      When I assemble:
        """
        round macro
         rmb len
         org (*+15)&$FFF0
         endm
        n set <rounds>
        again macro
         round
        n set n-1
         ifne n
         again
         endc
         endm
         again
         nop
        table fcb 1,2,3
        third equ table+2
         ifeq *-table-3
         lda third-table,x
         endc
        len equ 0
        """
      Then the result is 12 01 02 03 A6 02

      Examples:
        | rounds |
        | 15     |
        | 16     |
        | 17     |
        | 32     |
