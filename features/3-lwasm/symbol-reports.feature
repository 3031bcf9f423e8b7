@manual-3.1
Feature: The symbol table, the map and the symbol dump
  All three sort names without regard to case, and give every version of a SET symbol, newest first.

  Background:
    Given the file main.asm:
      """
              org  $1000
      Start   nop
      loop@   nop
      count   set  1
      count   set  -2
      open    equ  nowhere
      """

  Rule: --symbols adds a table to the listing

    Scenario Outline: S marks a SET symbol, G a global and L a local
      When I run `lwasm --list <option> main.asm`
      Then standard output has the lines:
        """

        Symbol Table:
        [SG] count                            FFFFFFFE
        [SG] count                            0001
        [ L] loop@                            1001
        [ G] open                             <<incomplete>>
        [ G] Start                            1000
        """

      Examples:
        | option    |
        | --symbols |
        | -s        |

    Scenario: Without a listing it does nothing
      When I run `lwasm --symbols main.asm`
      Then standard output holds empty

    Scenario: Without it a listing has no table
      When I run `lwasm --list main.asm`
      Then standard output does not contain `Symbol Table:`

    @since-2013
    Scenario: --symbols-nolocals leaves out local symbols
      When I run `lwasm --list --symbols-nolocals main.asm`
      Then standard output contains `[ G] Start`
      And standard output does not contain `[ L]`

    Scenario: In an object file, c marks a constant and s a symbol of the section named
      When I assemble `section code / nop / entry: rts / size: equ 16` with --obj --list --symbols
      Then standard output has the lines:
        """
        [ sG] entry                            0001 (code)
        [ cG] size                             0010
        """

  @since-2013
  Rule: --map lists the complete symbols with the name of the output

    Scenario Outline: A local name has its value added
      When I run `lwasm <option> main.asm`
      Then <place> reads:
        """
        Symbol: count (a.out) = FFFFFFFE
        Symbol: count (a.out) = 0001
        Symbol: loop@_1001 (a.out) = 1001
        Symbol: Start (a.out) = 1000
        """

      Examples:
        | option        | place            |
        | --map         | standard output  |
        | -m            | standard output  |
        | --map=out.map | the file out.map |

    Scenario: A -D value is the oldest version, and structures add their symbols
      When I assemble `n: set 2 / pt: struct / rmb 1 / endstruct` with -Dn=1 --map
      Then standard output reads:
        """
        Symbol: n (out.bin) = 0002
        Symbol: n (out.bin) = 0001
        Symbol: pt.____0 (out.bin) = 0000
        Symbol: sizeof{pt} (out.bin) = 0001
        """

    Scenario: Locals of one name are in the order in which their scopes began
      When I assemble `m: macro / x@: nop / endm / m / x@: nop` with --map
      Then standard output reads `Symbol: x@_0001 (out.bin) = 0001 / Symbol: x@_0000 (out.bin) = 0000`

  @since-2013
  Rule: --symbol-dump writes the global symbols as source

    Scenario Outline: An incomplete symbol is 0, with a comment
      When I run `lwasm <option> main.asm`
      Then <place> reads:
        """
        count SET $FFFFFFFE
        count SET $0001
        open EQU 0 ; <<incomplete>>
        Start EQU $1000
        """

      Examples:
        | option                | place            |
        | --symbol-dump         | standard output  |
        | --symbol-dump=out.sym | the file out.sym |

    Scenario: On standard output the order is dump, listing, map
      When I assemble `n: equ 1` with --map --list --symbol-dump
      Then standard output reads:
        """
        n EQU $0001
             0001             (         main.asm):00001         n: equ 1
        Symbol: n (out.bin) = 0001
        """
