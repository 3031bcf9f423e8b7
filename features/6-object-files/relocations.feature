@manual-6
Feature: The relocations that the assembler writes
  A relocation is an expression in postfix order, 00, and the offset of its field. In the tables, p
  and q are imports, and #data is the base of section data.

  Rule: Term 01 is an integer, 02 an import, 03 a local symbol, 04 an operator and FF a flag

    Scenario Outline: The bytes of one relocation
      When I assemble `import p / section c / <line>` with --obj
      Then the result is "LWOBJ16" 00 "c" 00 00 02 "c" 00 0000 00 00 <terms> 00 0000 00 <size and bytes> 00

      Examples:
        | line    | terms                   | size and bytes |
        | fdb p   | 02 "p" 00               | 0002 0000      |
        | fcb p   | FF 01 02 "p" 00         | 0001 00        |
        | fdb *   | 03 02 "c" 00            | 0002 0000      |
        | fdb p-2 | 01 FFFE 02 "p" 00 04 01 | 0002 0000      |

    Scenario Outline: The number of each operator
      When I assemble `import p,q / section c / fdb p<operator>q` with --obj
      Then the result is "LWOBJ16" ... 02 "p" 00 02 "q" 00 04 <number> 00 0000 00 0002 0000 00

      Examples:
        | operator | number |
        | +        | 01     |
        | *        | 03     |
        | /        | 04     |
        | %        | 05     |
        | \\       | 06     |
        | &        | 07     |
        | \|       | 08     |
        | ^        | 09     |
        | &&       | 0A     |
        | \|\|     | 0B     |
        | >>       | FF     |
        | ==       | FF     |

  Rule: The constant comes first, then each symbol behind its multiplier, then the additions

    Scenario Outline: The form of an expression
      When I assemble `import p,q / section data / rmb 5 / known: nop / section code / fdb <expression>` with --obj
      Then section code has the relocations `<postfix> @0000`

      Examples:
        | expression  | postfix             |
        | p+0         | p                   |
        | 1*p         | p                   |
        | p+4         | 4 p +               |
        | p-q-1       | -1 p -1 q * + +     |
        | -p          | -1 p *              |
        | ~p          | p ~                 |
        | known       | 5 #data +           |
        | 2*(p+q+1)   | 2 2 p * 2 q * + +   |
        | p+p         | 2 p *               |
        | p+q-p       | q                   |
        | (p+1)/256   | 1 p + 256 /         |
        | p&$FF00     | p -256 &            |
        | p/1         | p 1 /               |
        | p+$10000    | 0 p +               |
        | 2-(p-known) | 7 -1 p * #data + +  |
        | (-known)*p  | -5 -1 #data * + p * |

    Scenario Outline: A symbol that is defined later keeps its place in the expression
      When I assemble `import p / section code / fdb <expression> / section data / rmb 5 / ahead: nop` with --obj
      Then section code has the relocations `<postfix> @0000`

      Examples:
        | expression  | postfix                |
        | ahead+1     | 6 #data +              |
        | 2-(p-ahead) | 2 -1 p * 5 #data + + + |
        | (-ahead)*p  | -1 5 #data + p * *     |

  Rule: Relocations come in reverse source order

    Scenario: Within a line too
      When I assemble `import p,q / section code / fdb p,q / fcb p` with --obj
      Then section code has the relocations `byte p @0004, q @0002, p @0000`

    Scenario: A 32-bit value makes two
      When I assemble `import p / section code / fqb p` with --obj
      Then section code has the relocations `p -1 & @0002, p 0 / @0000`
