@since-2013
Feature: FLEX binaries and BASIC loaders

  Rule: A FLEX record is 02, an address, a length byte and up to 192 bytes; 16 00 00 ends the file

    Scenario Outline: Records
      When I assemble `<source>` with --format=flex
      Then the result is <result>

      Examples:
        | source                           | result                                    |
        | org $C100 / go: fcb 1,2 / end go | 02 C100 02 01 02 16 0000                  |
        | fcb 1 / rmb 1 / fcb 2            | 02 0000 01 01 02 0002 01 02 16 0000       |
        | org $1001 / fill 7,200           | 02 1001 C0 07*192 02 10C1 08 07*8 16 0000 |
        | rmb 1                            | 16 0000                                   |

  Rule: The basic format is a program that pokes each run into memory

    Scenario: With an entry address it ends in EXEC
      When I assemble `org $7F00 / go: lda #200 / rts / end go` with --format=basic
      Then the file out.bin reads:
        """
        10 READ A,B
        20 IF A=-1 THEN 70
        30 FOR C = A TO B
        40 READ D:POKE C,D
        50 NEXT C
        60 GOTO 10
        70 EXEC 32512
        80 DATA 32512,32514,134,200,57,-1,-1
        """

    Scenario: Without one it ends in END; each run has its own first and last address
      When I assemble `org 10 / fcb 1 / org 20 / fcb 2,3` with --format=basic
      Then the file out.bin has the lines `70 END / 80 DATA 10,10,1,20,21,2,3,-1,-1`

    Scenario: A number starts a new line once the line is longer than 240 characters
      When I assemble `fill 100,60` with --format=basic
      Then the file out.bin has the lines `80 DATA 0,59«",100"*58» / 90 DATA 100,100,-1,-1`
