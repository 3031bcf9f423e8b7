@since-2013
Feature: Cycle counts in listings

  Rule: The pragma c shows each count, in square brackets for the 6809 and round ones for the 6309

    Scenario Outline: Counts
      When I assemble `<instruction>` with <mode> --list --pragma=c
      Then standard output contains `00001 <count>`

      Examples:
        | mode          | instruction | count |
        | --6809        | nop         | [2]   |
        | --6309        | nop         | (1)   |
        | --6809        | lda $10     | [4]   |
        | --6809        | lda $1000   | [5]   |
        | --6809        | lda 5,x     | [5]   |
        | --6809        | pshs a,b,x  | [9]   |
        | --6809        | lbeq 0      | [5+?] |
        | --6309        | tfm x+,y+   | (6+?) |
        | --format=os9  | os9 6       | (22)  |
        | --pragma=qrts | beq ?rts    | (6)   |

  Rule: The pragma cd splits the count into a base and an extra

    Scenario Outline: The extra of each indexed form
      When I assemble `pragma 6809 / lda <operand> / pragma 6309 / lda <operand>` with --list --pragma=cd
      Then standard output contains `00002 [4+<6809>]`
      And standard output contains `00004 (4+<6309>)`

      Examples:
        | operand  | 6809 | 6309 |
        | ,x       | 0    | 0    |
        | [,x]     | 3    | 3    |
        | 5,x      | 1    | 1    |
        | 100,x    | 1    | 1    |
        | 1000,x   | 4    | 3    |
        | [1000,x] | 7    | 6    |
        | a,x      | 1    | 1    |
        | d,x      | 4    | 2    |
        | ,x+      | 2    | 1    |
        | ,--x     | 3    | 2    |
        | [,x++]   | 6    | 5    |
        | 5,pc     | 1    | 1    |
        | 1000,pc  | 5    | 3    |
        | [1000]   | 5    | 4    |

    Scenario Outline: The 6309's own forms, and register lists
      When I assemble `<instruction>` with --list --pragma=cd
      Then standard output contains `00001 <count>`

      Examples:
        | instruction | count |
        | lda e,x     | (4+1) |
        | lda ,w      | (4+0) |
        | lda 5,w     | (4+2) |
        | lda [,w++]  | (4+4) |
        | pshs a,b,x  | (4+4) |
        | pshs #$FF   | (4+0) |
        | divq 5,x    | (37)  |

  Rule: The pragma ct adds a running total, and cc resets it

    Scenario: A line is listed under the pragmas that were in force before it
      When I assemble `opt c,ct / lda #1 / rts / opt cc / nop / opt cc,nocc / nop / opt noct,noc / nop` with --list --list-nofiles --6809
      Then standard output reads:
        """
                              00001          opt c,ct
        0000 8601             00002 [2]     2        lda #1
        0002 39               00003 [5]     7        rts
                              00004                  opt cc
        0003 12               00005 [2]     2        nop
                              00006                  opt cc,nocc
        0004 12               00007 [2]     4        nop
                              00008                  opt noct,noc
        0005 12               00009          nop
        """

    Scenario: Without c or cd the total does not advance
      When I assemble `nop` with --list --list-nofiles --pragma=ct
      Then standard output reads:
        """
        0000 12               00001         0        nop
        """

    Scenario: The reset is lost if its line is not listed
      When I assemble `nop / **pragma cc / nop` with --list --list-nofiles --pragma=c,ct
      Then standard output has the lines:
        """
        0001 12               00003 (1)     2        nop
        """

    Scenario: On the command line, cc resets every line up to the first pragma directive
      When I assemble `nop / nop / opt c / nop / nop` with --list --list-nofiles --pragma=c,ct,cc
      Then standard output reads:
        """
        0000 12               00001 (1)     1        nop
        0001 12               00002 (1)     1        nop
                              00003                  opt c
        0002 12               00004 (1)     1        nop
        0003 12               00005 (1)     2        nop
        """
