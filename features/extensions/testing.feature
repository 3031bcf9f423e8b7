@extension @since-2013
Feature: Unit tests
  lwtest runs the tests of .test files on a program, which needs no change for that.

  Background:
    Given the file p.asm:
      """
              org     $1000
      LIMIT   equ     200
      mul8    mul
              rts
      spoil   leax    1,x
              rts
      count   inc     total
              rts
      say     sta     $FF00
              rts
      poll    lda     $FF68
              bpl     poll
              sta     $FF69
              rts
      carry   lda     #0
              adca    #0
              rts
      skip    lda     #1
              fcb     $8C
      second  lda     #2
              rts
      falls   nop
      table   fcb     $39,2,3
      tick    inc     total
              rti
      deep    bsr     deep
      total   rmb     1
      buffer  rmb     8
      twice   macro
              asla
              endm
      """

  Rule: A test passes if its checks hold

    Scenario Outline: Passing tests
      Given the file t.test with the source `test "it" / <lines> / endtest`
      When I run `lwtest p.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`
      And standard error holds empty

      Examples:
        | lines                                                                                          |
        | lda #7 / ldb #6 / jsr mul8 / expect d == 42 ; a comment                                         |
        | given a=7, b = a-1 / jsr mul8 / expect d == 42 && cycles == 16 / keeps x,y,u,dp,s               |
        | given cc.c=1, cc.z=0 / expect cc.c && cc.z == 0 && cycles == 0 / keeps cc                       |
        | given a=-2 / expect a == 254 && signed(a) == -2                                                 |
        | given word[buffer]=$1234 / expect byte[buffer+1] == $34 && word[ buffer ] == $1234              |
        | given byte[total]=4 / jsr count / expect byte[total] == 5                                       |
        | given bytes[buffer]=["ab",0] / expect bytes[buffer] == "ab\0" / expect bytes[buffer] != "ac"    |
        | given bytes[buffer,4]=[1,2] / expect bytes[buffer,2] == bytes[buffer+2]                         |
        | lda #'H / jsr say / lda #13 / jsr say / expect console == "H\\n" / expect writes[$FF00] == "H\r" |
        | given reads[$FF68]=[0,1,$81] / jsr poll / expect writes[$FF69] == $81                           |
        | allow total / jsr count / keeps a                                                               |
        | allow / ldx $5000 / keeps a                                                                     |
        | allow table / jsr falls / keeps a                                                               |
        | clr total / expect byte[total] == 0                                                             |
        | jsr skip / expect a == 1                                                                        |
        | given a=3 / loop: deca / bne loop / expect a == 0                                               |
        | bra table / nop / table: ldx #table / expect x > $2000 |
        | ifeq LIMIT-200 / lda #3 / twice / endc / expect a == 6                                          |
        | each n,0,3 / expect n == 0 \|\| 6/n > 1                                                         |
        | import mul8 / section code / given d=$0203 / lbsr mul8 / expect d == 6 / endsection             |

    Scenario: END hides no test, and a file without tests is pointed out
      Given the file t.test with the source `test "a" / keeps a / endtest / end / test "b" / keeps a / endtest`
      And the file none.test with the source `nop`
      When I run `lwtest p.asm t.test none.test`
      Then standard output has the lines `2 passed, 0 failed`
      And standard error contains `none.test holds no test`

    Scenario: Global names may hold a dollar sign
      Given the file q.asm with the source `pragma dollarnotlocal / I$Open: equ $84`
      And the file t.test with the source `test "it" / lda #I$Open / expect a == $84 / endtest`
      When I run `lwtest q.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`

    Scenario: Each case starts from the freshly loaded program
      Given the file t.test with the source `test "it" / each n,1,3 / expect byte[table] == $39 / inc table / endtest`
      When I run `lwtest p.asm t.test`
      Then standard output has the lines `ok    it (3 cases, 0 cycles) / 1 passed, 0 failed`

    Scenario: The report has the number of cases, and the least and greatest cycles
      Given the file t.test with the source `test "it" / each m,0,255 / each n,1,4 / given b=n / loop: pshs b / given a=m / jsr mul8 / puls b / decb / bne loop / keeps x / endtest`
      When I run `lwtest p.asm t.test`
      Then standard output has the lines `ok    it (1024 cases, 16 to 64 cycles)`

    Scenario: Lines outside tests are helpers, and with ORG stand in for a ROM or a vector
      Given the file t.test:
        """
                org     $FFF8
                fdb     tick
                org     $A000
        rom     expect  a == 5
                rts
                test    "an interrupt at any time"
                each    t,0,30
                given   byte[total]=0, d=$0105
                raise   irq,t
                jsr     mul8
                jsr     mul8
                lda     #5
                jsr     rom
                expect  byte[total] == 1
                endtest
        """
      When I run `lwtest p.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`

    Scenario: The 6309 has more registers, and Q is unsigned
      Given the file t.test with the source `test "it" / given md=1, q=$FFFF0002 / jsr spoil / expect q > 2 && q/2 == $7FFF8001 && signed(q) < 0 && f == 2 && cycles == 9 / keeps w,v / endtest`
      When I run `lwtest --cpu=6309 p.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`

  Rule: A case fails at a check that does not hold, and at a fault

    Scenario Outline: Failing tests
      Given the file t.test with the source `test "it" / <lines> / endtest`
      When I run `lwtest --max-cycles=1000000 p.asm t.test`
      Then the exit status is 1
      And standard output contains `t.test:<line>: `
      And standard output contains `<report>`
      And standard output has the lines `0 passed, 1 failed`

      Examples:
        | lines                                                    | line | report                                        |
        | given d=$0706 / jsr mul8 / expect d == 41                | 4    | d is 42 ($002A)                               |
        | each m,0,255 / expect m < LIMIT                          | 3    | with m=200                                    |
        | given x=1 / jsr spoil / keeps y,x                        | 4    | x was 1 ($0001), and is now 2 ($0002)         |
        | jsr spoil / jsr mul8 / keeps x                           | 4    | x was last changed at $1002 (spoil, p.asm:5)  |
        | jsr count / keeps a                                      | 2    | (count, p.asm:7) read                         |
        | expect byte[total] != 256                                | 2    | nothing has loaded or written                 |
        | jsr falls / keeps a                                      | 2    | ran into data                                 |
        | jmp $5000                                                | 2    | ran into $5000                                |
        | clrw                                                     | 2    | --cpu=6309                                    |
        | pshs a / keeps a                                         | 4    | 1 byte more pushed than pulled                |
        | nop                                                      | 3    | it checked nothing                            |
        | each n,0,1 / given a=n / tsta / bne on / keeps b / ^on   | 8    | with n=1                                      |
        | keeps a / here: bra here                                 | 3    | passed the limit of 1000000 cycles            |
        | sync                                                     | 2    | waits for an interrupt that never comes       |
        | raise nmi / keeps a                                      | 2    | NMI at                                        |
        | jsr deep                                                 | 2    | the stack overflowed                          |
        | here: sta here+3 / keeps a                               | 2    | wrote over the test's code                    |
        | given a=0 / expect 1/a                                   | 3    | it divides by zero                            |
        | given reads[$FF68]=[0,0] / jsr poll                      | 3    | once more than its script of 2 allows         |
        | lda #'a / jsr say / expect console == "ab"               | 4    | the left side is  "a" (1 byte)                |
        | expect bytes[table] == [$39,2,4]                         | 2    | they first differ at offset 2                 |
        | jsr carry / expect a == 0                                | 3    | a is 1                                        |
        | jsr carry / expect a == 1                                | 3    | a is 0                                        |

    Scenario: A check that is never reached draws a warning
      Given the file t.test with the source `test "it" / bra on / expect a == 1 / on: keeps a / endtest`
      When I run `lwtest p.asm t.test`
      Then standard error contains `t.test(3) : WARNING : no case got to this check`

    Scenario: Every test can be allowed to read junk
      Given the file t.test with the source `test "it" / jsr count / keeps a / endtest`
      When I run `lwtest --allow-unset p.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`

  Rule: A space of more than 2^24 cases is sampled, edges first

    Scenario: The report says so
      Given the file t.test with the source `test "it" / each m,0,$FFFF / each n,0,256 / expect m+n >= m / endtest`
      When I run `lwtest --samples=5000 --seed=7 p.asm t.test`
      Then standard output has the lines `ok    it (5000 cases sampled with seed 7, 0 cycles)`

    Scenario: A fault at one pair of edges is found
      Given the file t.test with the source `test "it" / each m,0,$FFFF / each n,-32768,32767 / expect m != $7FFF || n != -256 / endtest`
      When I run `lwtest p.asm t.test`
      Then the exit status is 1
      And standard output contains `with m=32767, n=-256`

  Rule: A mistake in a test file is an error, and then nothing runs

    Scenario Outline: Mistakes
      Given the file t.test with the source `<source>`
      When I run `lwtest p.asm t.test`
      Then the result is an error at t.test:<line>
      And standard error contains `<message>`
      And standard output holds empty

      Examples:
        | source                                              | line | message                           |
        | test "a" / expect d = 41 / endtest                  | 2    | ==                                |
        | test "a" / expect d == 41 or so / endtest           | 2    | or                                |
        | test "a" / expect d == 41, x == 1 / endtest         | 2    | a comment starts with ;           |
        | test "a" / expect / endtest                         | 2    | expect CONDITION                  |
        | test "a" / expect !cc.z / endtest                   | 2    | this check cannot fail            |
        | test "a" / expect a != -1 / endtest                 | 2    | signed(a)                         |
        | test "a" / expect 0 <= a <= 9 / endtest             | 2    | join two comparisons              |
        | test "a" / expect cc.q / endtest                    | 2    | there is no flag cc.q             |
        | test "a" / expect w == 0 / endtest                  | 2    | --cpu=6309                        |
        | test "a" / expect d == LIMT / endtest               | 2    | did you mean LIMIT?               |
        | test "a" / expct d == 1 / endtest                   | 2    | did you mean expect?              |
        | test "a" / expect byte[1 == 1 / endtest             | 2    | ] is missing                      |
        | test "a" / expect console == "a\q" / endtest        | 2    | \q is no escape                   |
        | test "a" / given total=1 / endtest                  | 2    | byte[total]                       |
        | test "a" / given a=256 / endtest                    | 2    | 256 does not fit in a             |
        | test "a" / keeps x,z / endtest                      | 2    | z is no register                  |
        | test "a" / raise swi / endtest                      | 2    | write irq, firq or nmi            |
        | test "a" / each a,0,1 / endtest                     | 2    | it is a register                  |
        | test "a" / each n,1,0 / keeps a / endtest           | 2    | there are no values from 1 to 0   |
        | test "a" / each n,0,x / endtest                     | 2    | must be known before the test     |
        | test "a" / each n,0,1 / lda #n / endtest            | 3    | GIVEN can put it in a register    |
        | test "a" / org $3000 / keeps a / endtest            | 1    | holds an ORG                      |
        | test "a" / keeps a                                  | 1    | this test has no ENDTEST          |
        | test "a" / test "b" / endtest                       | 2    | cannot start inside another       |
        | test a / endtest                                    | 1    | a name in quotes                  |
        | test "a" / keeps a / endtest / expect a == 1        | 4    | EXPECT is outside any test        |
        | endtest                                             | 1    | ENDTEST is outside any test       |

    Scenario: lwasm's own language does not have the directives
      When I assemble `expect 1`
      Then the result is an error on line 1

    Scenario: With no test, the run fails
      Given the file t.test with the source `nop`
      When I run `lwtest p.asm t.test`
      Then the exit status is 1
      And standard output reads `0 passed, 0 failed`

  Rule: The program is built as lwasm or lwlink would build it

    Scenario Outline: Sources take lwasm's options
      Given the file inc/n.inc with the source `n: equ 2`
      And the file q.asm with the source `include "n.inc" / get: lda #n + more / rts`
      And the file t.test with the source `include "n.inc" / test "it" / jsr get / expect a == n+more / endtest`
      When I run `lwtest <options> q.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`

      Examples:
        | options                                                                |
        | -I inc -D more=5 -p newsource -Wall                                    |
        | --includedir=inc --define=more=5 --pragma=newsource --error-format=gcc |

    Scenario Outline: Objects need no entry symbol, and members that only tests need move nothing
      Given the object main.o from `section code / export go,last / go: rts / section data / last: fcb 1`
      And the object extra.o from `import go / section code / export extra / extra: lda #9 / jmp go`
      And the file s.link with the lines `section code load 4000 / section data / entry __start`
      And the file t.test with the source `test "it" / jsr extra / expect a == 9 && go == <go> && last == go+1 / endtest`
      When I run `lwar -c libx.a extra.o`
      And I run `lwtest <options> main.o t.test`
      Then standard output has the lines `1 passed, 0 failed`

      Examples:
        | options                                      | go    |
        | -L. -lx                                      | $2000 |
        | -L. -lx -s s.link                            | $4000 |
        | --library-path=. --library=x --script=s.link | $4000 |
        | -L. -lx -f srec                              | $0400 |
        | -L. -lx --format=raw                         | 0     |

    Scenario: A section can be given its address
      Given the object main.o from `section data / export last / last: fcb 1`
      And the file t.test with the source `test "it" / expect last == $5000 && byte[last] == 1 / endtest`
      When I run `lwtest --section-base=data=5000 main.o t.test`
      Then standard output has the lines `1 passed, 0 failed`

    Scenario: Sources with sections are linked, and keep their lines
      Given the file q.asm with the source `section code / export go / go: lda hidden / rts / section bss / hidden: rmb 1`
      And the file t.test with the source `test "it" / jsr go / endtest`
      When I run `lwtest --obj q.asm t.test`
      Then the exit status is 1
      And standard output contains `$2000 (go, q.asm:3) read $2004 (hidden, q.asm:6)`

    Scenario: A symbol that is not exported cannot be named
      Given the object main.o from `section code / hidden: rts`
      And the file t.test with the source `test "it" / jsr hidden / endtest`
      When I run `lwtest main.o t.test`
      Then the command fails
      And standard error contains `does not export it`

    Scenario: Tests fit in what little memory is free
      Given the file q.asm with the source `org 0 / rmb $7000 / org $7080 / go: rts / zmb $8E7F`
      And the file t.test with the source `test "it" / jsr go / expect pc > $7000 && pc < $7080 && s > $7000 && s < $7080 / endtest`
      When I run `lwtest q.asm t.test`
      Then standard output has the lines `1 passed, 0 failed`

    Scenario: With no free memory, that is said
      Given the file q.asm with the source `org 0 / go: rts / rmb $FFFF`
      And the file t.test with the source `test "it" / keeps a / endtest`
      When I run `lwtest q.asm t.test`
      Then the command fails
      And standard error contains `the program leaves no 2 free bytes`

  Rule: Tests can be chosen, and reported to other programs

    Background:
      Given the file t.test with the source `test "polls <once>" / given reads[$FF68]=$80 / jsr poll / keeps b / endtest / test "fails" / expect LIMIT == 1 / endtest`

    Scenario: By name
      When I run `lwtest --name=poll p.asm t.test`
      Then standard output reads `ok    polls <once> (18 cycles) / 1 passed, 0 failed`

    Scenario: JUnit XML
      When I run `lwtest --junit=r.xml p.asm t.test`
      Then the exit status is 1
      And the file r.xml contains ` tests="2" failures="1"`
      And the file r.xml contains `<testcase name="polls &lt;once&gt;"`
      And the file r.xml contains `message="t.test:7: expect LIMIT == 1"`

    Scenario: Coverage of lines and branches
      When I run `lwtest --name=poll --coverage=c.info p.asm t.test`
      Then the file c.info has the lines `SF:p.asm / BRDA:12,0,0,0 / BRDA:12,0,1,1 / BRF:2 / BRH:1 / DA:3,0`
      And the file c.info has the lines `DA:10,0 / DA:11,1 / DA:12,1 / DA:13,1 / DA:14,1 / DA:15,0`

  Rule: It describes itself

    Scenario Outline: Help and the version
      When I run `lwtest <option>`
      Then standard output contains `<text>`

      Examples:
        | option    | text          |
        | --help    | --junit       |
        | -?        | --junit       |
        | --usage   | Usage: lwtest |
        | --version | Lightwork     |
        | -V        | Lightwork     |
