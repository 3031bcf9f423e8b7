@manual-3.10
Feature: Pragmas for object files

  Rule: undefextern imports each name that is never defined

    Scenario: A name that is defined later is not imported
      When I assemble `section code / fdb ext,own / own: nop` with --obj --pragma=undefextern
      Then section code has the relocations `4 #code + @0002, ext @0000`

    Scenario: The import holds for later lines, whatever their pragmas
      When I assemble `section code / pragma undefextern / fdb ext / pragma noundefextern / fdb ext` with --obj
      Then section code has the relocations `ext @0002, ext @0000`

    Scenario: It does not help an earlier line
      When I assemble `section code / fdb ext / pragma undefextern / fdb ext` with --obj
      Then the result is an error on line 2

    Scenario: It has no effect in other formats
      When I assemble `fdb ext` with --pragma=undefextern
      Then the result is an error on line 1

  Rule: importundefexport turns the export of an undefined name into an import

    Scenario: The way that gcc6809 declares names
      When I assemble with --obj --pragma=importundefexport:
        """
                .module main.c
                .area .text
                .globl _main
                .globl _puts
        _main:  jmp  _puts
        """
      Then section .text has the exports `_main=0000`
      And section .text has the relocations `_puts @0001`

    Scenario: Turned off again, the export is an error
      When I assemble `pragma noimportundefexport / .globl _puts` with --obj --pragma=importundefexport
      Then the result is an error on line 2

  Rule: export exports each symbol that is defined under it

    Scenario: Until it is turned off
      When I assemble `section code / pragma export / p: nop / q: nop / pragma noexport / r: nop` with --obj
      Then section code has the exports `q=0001 p=0000`

    @erratum
    Scenario: Except local symbols, and those outside sections
      When I assemble `n: equ 1 / section code / x@: nop / p: nop` with --obj --pragma=export
      Then section code has the exports `p=0001`
