@manual-3.1
Feature: Listings

  Rule: A listing line has the address, up to 8 bytes, the source name, the line number and the text

    Scenario Outline: The listing goes to standard output unless a file is named
      When I assemble with <option>:
        """
                org  $1000
        five    equ  5
        start   lda  #five
                fcc  /0123456789/
        * note
                rmb  2
                setdp $20
        """
      Then <place> reads:
        """
                              (         main.asm):00001                 org  $1000
             0005             (         main.asm):00002         five    equ  5
        1000 8605             (         main.asm):00003         start   lda  #five
        1002 3031323334353637 (         main.asm):00004                 fcc  /0123456789/
             3839
                              (         main.asm):00005         * note
        100C                  (         main.asm):00006                 rmb  2
             20               (         main.asm):00007                 setdp $20
        """

      Examples:
        | option         | place            |
        | --list         | standard output  |
        | -l             | standard output  |
        | --list=-       | standard output  |
        | --list=out.lst | the file out.lst |
        | -lout.lst      | the file out.lst |

    Scenario: Includes and expansions follow their line, under their own names and numbers
      Given the file a-rather-long-file-name.inc with the source `clra`
      When I assemble `put: macro / fcb \1 / endm / include a-rather-long-file-name.inc / put 7 / rts` with --list
      Then standard output reads:
        """
        0000                  (         main.asm):00001         put: macro
                              (         main.asm):00002          fcb \1
                              (         main.asm):00003          endm
                              (         main.asm):00004          include a-rather-long-file-name.inc
        0000 4F               (ong-file-name.inc):00001          clra
                              (         main.asm):00005          put 7
        0001 07               (              put):00001          fcb 7
        0002 39               (         main.asm):00006          rts
        """

    Scenario: A structure definition shows offsets, and a value that is not known shows question marks
      When I assemble `pt: struct / px: rmb 2 / py: rmb 1 / endstruct / open: equ nowhere` with --list
      Then standard output reads:
        """
                              (         main.asm):00001         pt: struct
        0000s                 (         main.asm):00002         px: rmb 2
        0002s                 (         main.asm):00003         py: rmb 1
        0003s                 (         main.asm):00004          endstruct
             ????             (         main.asm):00005         open: equ nowhere
        """

    Scenario: In an OS-9 module a reservation shows its data address and a dot
      When I assemble `mod 0,0,0,0 / rmb 2 / rmb 1 / nop` with --format=os9 --list
      Then standard output has the lines:
        """
        0000.                 (         main.asm):00002          rmb 2
        0002.                 (         main.asm):00003          rmb 1
        0009 12               (         main.asm):00004          nop
        """

    Scenario: In an object file addresses are offsets, and fields for the linker are zeros
      When I assemble `section code / nop / p: ldx #p` with --obj --list
      Then standard output has the lines:
        """
        0001 8E0000           (         main.asm):00003         p: ldx #p
        """

    Scenario: A phase does not change the listed address
      When I assemble `phase $8000 / p: fdb p` with --list
      Then standard output has the lines:
        """
        0000 8000             (         main.asm):00002         p: fdb p
        """

    Scenario: A warning stands above its line
      When I assemble `ifp1 / endc` with --list=out.lst
      Then the file out.lst reads:
        """
        Warning: Not supported IFP1
                              (         main.asm):00001          ifp1
                              (         main.asm):00002          endc
        """

    Scenario: A macro that calls itself counts its lines on
      When I assemble `m: macro / if \1 / m \1-1 / endc / endm / m 1` with --list
      Then standard output has the lines:
        """
                              (                m):00001          if 1
                              (                m):00002          m 1-1
                              (                m):00003          if 1-1
        """

    Scenario: After EXITM the caller's lines are numbered from 1
      When I assemble `m: macro / exitm / endm / m / rts` with --list --pragma=asm09
      Then standard output has the lines:
        """
        0000 39               (         main.asm):00001          rts
        """

    Scenario: A label shows the address even where it defines nothing
      When I assemble `org $12345 / if 0 / n: equ 1 / endc / rmb 0 / e: rmb 0` with --list
      Then standard output has the lines:
        """
        2345                  (         main.asm):00003         n: equ 1
                              (         main.asm):00004          endc
                              (         main.asm):00005          rmb 0
        2345                  (         main.asm):00006         e: rmb 0
        """

    Scenario: A reservation whose count waited for a forced instruction has a dot
      When I assemble `org $1000 / lda far,x / rmb $1100-* / far: nop` with --list --pragma=noforwardrefmax
      Then standard output has the lines:
        """
        1004.                 (         main.asm):00003          rmb $1100-*
        """

    Scenario: In an object file, an EQU shows a value only if no other section is involved
      When I assemble `section data / nop / p: nop / own: equ p / section code / other: equ p` with --obj --list
      Then standard output has the lines:
        """
             0001             (         main.asm):00004         own: equ p
                              (         main.asm):00005          section code
             ????             (         main.asm):00006         other: equ p
        """

    Scenario: In lwmod the address is the offset in the module
      When I assemble `section main / rts / endsection` with --format=lwmod --list
      Then standard output has the lines:
        """
        0013 39               (         main.asm):00002          rts
        """

    Scenario Outline: The text of a warning is part of the format
      When I assemble `<source>` with --list=out.lst <option>
      Then the file out.lst has the lines `Warning: <text>`

      Examples:
        | option                      | source                    | text                                                                              |
        | --raw                       | ifp2                      | Not supported IFP2                                                                |
        | --raw                       | endstruct                 | ENDSTRUCT without STRUCT                                                          |
        | --pragma=operandsizewarning | lda >1,x                  | Operand size larger than required                                                 |
        | --obj                       | section s / section s,bss | Section flags can only be specified the first time; ignoring duplicate definition |

  @since-2013
  Rule: Options change the layout

    Scenario: --list-nofiles leaves out the name
      When I assemble `nop` with --list --list-nofiles
      Then standard output reads:
        """
        0000 12               00001          nop
        """

    Scenario Outline: Tabs become blanks, 8 apart unless --tabs says otherwise
      When I assemble `^go«09»nop` with --list --list-nofiles <option>
      Then standard output reads `0000 12               00001         go<gap>nop`

      Examples:
        | option   | gap    |
        |          | «20*6» |
        | --tabs=4 | «20*2» |
        | -t 3     | «20»   |
        | --tabs=0 | «09»   |

    Scenario: --listcol puts label, mnemonic, operand and comment in columns
      When I assemble with --list --list-nofiles --listcol=0,10,18,32:
        """
        start lda #1 load it
         nop do nothing
         fcc "a b" text
         ; indented
        * as it is
        """
      Then standard output reads:
        """
        0000 8601             00001          start    lda     #1            load it
        0002 12               00002                   nop                   do nothing
        0003 612062           00003                   fcc     "a b"         text
                              00004                                         ; indented
                              00005         * as it is
        """

    Scenario: A field that has passed its column gets one blank, and a slash protects like a quote
      When I assemble `^longlabel lda #8/2 halve it / lda #'; text` with --list --list-nofiles --listcol=2,6,12,20
      Then standard output reads:
        """
        0000 8604             00001           longlabel lda #8/2 halve it
        0002 863B             00002               lda   #';     text
        """

  @manual-3.10
  Rule: Pragmas hide lines

    @erratum
    Scenario: nolist hides only the lines that make no bytes
      When I assemble `pragma nolist / n: equ 1 / rmb 1 / nop / pragma list / ^* shown` with --list
      Then standard output reads:
        """
        0001 12               (         main.asm):00004          nop
                              (         main.asm):00006         * shown
        """

    Scenario: nolist hides the symbols that are defined under it
      When I assemble `pragma nolist / hidden: equ 1 / pragma list / shown: equ 2` with --map
      Then standard output reads `Symbol: shown (out.bin) = 0002`

    Scenario: An include file can hide itself and leave the setting as it was
      Given the file a.inc with the source `*pragmapush list / pragma nolist / n: equ 1 / *pragmapop list`
      When I assemble `include a.inc / fcb n` with --list
      Then standard output reads:
        """
                              (         main.asm):00001          include a.inc
        0000 01               (         main.asm):00002          fcb n
        """

    @since-2013
    Scenario: nolistcode hides every line
      When I assemble `pragma nolistcode / nop / pragma listcode / rts` with --list
      Then standard output reads:
        """
        0001 39               (         main.asm):00004          rts
        """

    @since-2013
    Scenario: noexpandcond hides conditionals and skipped lines
      When I assemble `if 0 / nop / else / rts / endc / pragma expandcond / if 0` with --list --pragma=noexpandcond
      Then standard output reads:
        """
        0000 39               (         main.asm):00004          rts
                              (         main.asm):00006          pragma expandcond
                              (         main.asm):00007          if 0
        """

    @since-2013
    Scenario: A **PRAGMA line hides itself
      When I assemble `**pragma cescapes / nop` with --list
      Then standard output reads:
        """
        0000 12               (         main.asm):00002          nop
        """

  @manual-3.7
  Rule: A call of a NOEXPAND macro is listed as one line with all its bytes

    Scenario: The expansion is not shown
      When I assemble `two: macro noexpand / clra / clrb / endm / two / rts` with --list
      Then standard output has the lines:
        """
        0000 4F5F             (         main.asm):00005          two
        0002 39               (         main.asm):00006          rts
        """

    Scenario: Anything after NOEXPAND turns it off
      When I assemble `two: macro noexpand comment / clra / endm / two` with --list
      Then standard output has the lines:
        """
        0000 4F               (              two):00001          clra
        """

    Scenario: Warnings from within belong to the call
      When I assemble `m: macro noexpand / warning inside / nop / endm / m` with --list=out.lst
      Then there is a warning on line 5
      And the file out.lst has the lines:
        """
        Warning: Error inside
        0000 12               (         main.asm):00005          m
        """

    Scenario: Under nolist the expansion is judged line by line
      When I assemble `m: macro noexpand / clra / endm / m` with --list --pragma=nolist
      Then standard output reads:
        """
        0000 4F               (                m):00001          clra
        """
