@manual-3.5
Feature: Numbers and expressions
  Arithmetic is on signed 32-bit integers, and wraps silently.

  Rule: A prefix or a suffix gives a number's base

    Scenario Outline: Numbers
      When I assemble `fdb <number>`
      Then the result is <result>

      Examples:
        | number | result             |
        | 10     | 000A               |
        | 010    | 000A               |
        | &10    | 000A               |
        | %101   | 0005               |
        | 101b   | 0005               |
        | 101B   | 0005               |
        | @17    | 000F               |
        | 17o    | 000F               |
        | 377Q   | 00FF               |
        | $fF    | 00FF               |
        | 0x1F   | 001F               |
        | 0X1f   | 001F               |
        | 0FFH   | 00FF               |
        | 1bh    | 001B               |
        | FFH    | an error on line 1 |
        | 1F     | an error on line 1 |
        | 10D    | an error on line 1 |
        | 18Q    | an error on line 1 |
        | 12B    | an error on line 1 |
        | %12    | an error on line 1 |
        | @18    | an error on line 1 |
        | $12h   | an error on line 1 |
        | $      | an error on line 1 |
        | 0x     | an error on line 1 |
        | 1.5    | an error on line 1 |

    @since-2013
    Scenario Outline: The prefix 0b, a sign after a prefix, and numbers that are too big
      When I assemble `fqb <number>`
      Then the result is <result>

      Examples:
        | number     | result   |
        | 0b101      | 00000005 |
        | 0b         | 00000000 |
        | $-10       | FFFFFFF0 |
        | &-10       | FFFFFFF6 |
        | %-10       | FFFFFFFE |
        | $123456789 | 23456789 |
        | 4294967297 | 00000001 |

  Rule: A single quote takes one character and a double quote takes two

    Scenario Outline: Character constants
      When I assemble `fdb <constant>`
      Then the result is <result>

      Examples:
        | constant | result             |
        | 'A       | 0041               |
        | 'A+1     | 0042               |
        | "AB      | 4142               |
        | ',       | 002C               |
        | ';       | 003B               |
        | '«E9»    | 00E9               |
        | 'ab      | an error on line 1 |
        | '        | an error on line 1 |
        | "a       | an error on line 1 |

    @since-2013
    Scenario Outline: The closing quote is optional, and there are no escapes
      When I assemble `fdb <constant>` with --pragma=cescapes
      Then the result is <result>

      Examples:
        | constant | result |
        | 'A'      | 0041   |
        | "AB"     | 4142   |
        | ''       | 0027   |
        | '''      | 0027   |
        | '\\      | 005C   |
        | "a"      | 6122   |

  Rule: A star is the address of the line

    Scenario Outline: The same in every item
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                       | result        |
        | org $1000 / fdb *,*+1        | 1000 1001     |
        | org 3 / fcb **2,***          | 06 09         |
        | org $1000 / bra * / ldx #*+3 | 20 FE 8E 1005 |

    @since-2013
    Scenario Outline: A dot is the address too
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source              | result  |
        | org $1000 / jmp .+3 | 7E 1003 |

    @erratum
    Scenario Outline: At the start of a memory operand, a star is mostly the direct-page prefix
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                | result  |
        | org $1000 / jmp *+3   | 0E 03   |
        | org $1000 / jmp >*+3  | 7E 1003 |
        | org $1000 / jmp (*+3) | 7E 1003 |

  Rule: The operators

    Scenario Outline: Arithmetic, bits and logic
      When I assemble `fqb <expression>`
      Then the result is <value>

      Examples:
        | expression  | value    |
        | 7+2         | 00000009 |
        | 2-7         | FFFFFFFB |
        | -7*3        | FFFFFFEB |
        | -7/2        | FFFFFFFD |
        | -7%2        | FFFFFFFF |
        | +5          | 00000005 |
        | ~1          | FFFFFFFE |
        | ^1          | FFFFFFFE |
        | 12&10       | 00000008 |
        | 12\|10      | 0000000E |
        | 12^10       | 00000006 |
        | 2&&4        | 00000001 |
        | 2&&0        | 00000000 |
        | 0\|\|4      | 00000001 |
        | 0\|\|0      | 00000000 |
        | $7FFFFFFF+1 | 80000000 |

    @since-2013
    Scenario Outline: Shifts, comparisons, byte joining and other spellings
      When I assemble `fqb <expression>`
      Then the result is <value>

      Examples:
        | expression | value    |
        | 7\2        | 00000003 |
        | 12!10      | 0000000E |
        | (!0)       | FFFFFFFF |
        | (!1)       | FFFFFFFE |
        | 1<<4       | 00000010 |
        | -16>>2     | FFFFFFFC |
        | 1<<33      | 00000002 |
        | $112::$334 | 00001234 |
        | 2==2       | 00000001 |
        | 2<>2       | 00000000 |
        | -1<0       | 00000001 |
        | $FFFF>0    | 00000001 |

  Rule: Operators bind by level, and those of one level from the left

    Scenario Outline: Precedence
      When I assemble `fcb <expression>`
      Then the result is <value>

      Examples:
        | expression | value |
        | 1+2*3      | 07    |
        | (1+2)*3    | 09    |
        | 8-3-2      | 03    |
        | 24/4/2     | 03    |
        | -1+2       | 01    |
        | 1+2&2      | 02    |
        | 1\|2^3     | 00    |
        | 0&&1\|1    | 00    |
        | 7%%11      | 01    |
        | 7&(&10)    | 02    |
        | 1^^1       | FF    |

    @erratum
    Scenario Outline: And binds tighter than or, both bitwise and logical
      When I assemble `fcb <expression>`
      Then the result is <value>

      Examples:
        | expression | value |
        | 4\|2&1     | 04    |
        | 4^2&1      | 04    |
        | 1\|\|0&&0  | 01    |

    @since-2013
    Scenario Outline: Shifts rank with products, and comparisons below the bitwise operators
      When I assemble `fcb <expression>`
      Then the result is <value>

      Examples:
        | expression | value |
        | 1+2<<3     | 11    |
        | 3==3&1     | 00    |
        | 1::2\|4    | 06    |
        | 1==1&&2==2 | 01    |

  Rule: A malformed expression or a division by zero is an error

    Scenario Outline: Errors
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source             | result             |
        | fcb 1+             | an error on line 1 |
        | fcb (1             | an error on line 1 |
        | fcb 1)             | an error on line 1 |
        | fcb 1=1            | an error on line 1 |
        | fcb 1/0            | an error on line 1 |
        | fcb 1%0            | an error on line 1 |
        | fcb 0&&1/0         | an error on line 1 |
        | unused: equ 1/0    | an error on line 1 |
        | fcb 1/z / z: equ 0 | an error on line 1 |

  @since-2013
  Rule: In an 8-bit immediate, a complement keeps only 8 bits

    Scenario Outline: Only a complement that is written in the operand
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                      | result             |
        | anda #~$80                  | 84 7F              |
        | lda #~$1234                 | 86 CB              |
        | lda #~0>>4                  | 86 0F              |
        | fcb ~0>>4                   | FF                 |
        | mask: equ ~$80 / anda #mask | an error on line 2 |

  @since-2013
  Rule: Equal unknown terms cancel, even if they are never defined

    Scenario Outline: The symbol x does not exist
      When I assemble `fcb <expression>`
      Then the result is <result>

      Examples:
        | expression  | result             |
        | x-x         | 00                 |
        | (x+5)-(x+2) | 03                 |
        | 2*x-x-x     | 00                 |
        | x/2-x/2     | 00                 |
        | 0*x         | 00                 |
        | 0&x         | an error on line 1 |
        | 1\|\|x      | an error on line 1 |
        | x==x        | an error on line 1 |

    Scenario: Any operator can wait for a later symbol
      When I assemble `fcb p+q,p-q,p*q,p/q,p%q,p&q,p|q,p^q,~p,-p,p<<q,p>>q,p>q,p&&q / p: equ 14 / q: equ 3`
      Then the result is 11 0B 2A 04 02 02 0F 0D F1 F2 70 01 01 01
