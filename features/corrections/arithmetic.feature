@correction @manual-3.5
Feature: Sums of values that are not known yet
  lwtools merges some terms wrongly while they are unknown. Each must have its true value.

  Rule: A product followed by one of its factors
    Row: `p*q`, then `q`: `rows*cols+cols`

    Scenario Outline: With p = 5 and q = 20 defined later
      When I assemble `fdb <expression> / p: equ 5 / q: equ 20`
      Then the result is <value>

      Examples:
        | expression | value |
        | p*q+q      | 0078  |
        | p*q+1+q    | 0079  |

  Rule: A factor followed by a product of it
    Row: `q`, then `p*q`

    Scenario: With p = 5 and q = 20 defined later
      When I assemble `fdb q+p*q / p: equ 5 / q: equ 20`
      Then the result is 0078

  Rule: The same operation twice
    Row: T or k×T, then

    Scenario Outline: With p = 300 and q = 3 defined later
      When I assemble `fdb <expression> / p: equ 300 / q: equ 3`
      Then the result is <value>

      Examples:
        | expression  | value |
        | p/2+p/2     | 012C  |
        | 3*(p/2)+p/2 | 0258  |
        | ~p+~p       | FDA6  |
        | p/q+p/q     | 00C8  |
        | (p&q)+(p&q) | 0000  |
        | p::p        | 2C2C  |

  Rule: The same sum twice
    Row: the same sum twice

    Scenario Outline: With p = 100 and q = 3 defined later
      When I assemble `size: equ p-q / n: equ p+1 / fdb <expression> / p: equ 100 / q: equ 3`
      Then the result is <value>

      Examples:
        | expression  | value |
        | size+size   | 00C2  |
        | (p-q)+(p-q) | 00C2  |
        | n+n         | 00CA  |

  Rule: A label of a section added to itself
    Row: in a section, `lab+lab`

    Scenario: Any relocation with the true value will do
      Given the object main.o from `section code / rmb 5 / lab: fdb lab+lab`
      When I run `lwlink -o out.bin main.o`
      Then the result is 00 0007 2000 00*5 400A FF 0000 2000
