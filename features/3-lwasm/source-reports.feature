@since-2013
Feature: Dependency lists, preprocessing and records for editors

  Rule: --depend lists binary includes in order, then source files from the last opened to the first

    Scenario: A file is shown with the folder in which it was found
      Given the file main.asm with the source `include a.inc / includebin logo.bin / include b.inc / include a.inc`
      And the file a.inc with the source `nop`
      And the file lib/b.inc with the source `nop`
      And the file logo.bin with the bytes 01
      When I run `lwasm --depend -I lib main.asm`
      Then standard output reads `./logo.bin / ./a.inc / lib/b.inc / ./a.inc / main.asm`
      And the file a.out does not exist

    Scenario: Conditionals are obeyed, and errors in the source do not count
      When I assemble `bogus / if 0 / include a.inc / endc` with --depend
      Then standard output reads `main.asm`

    Scenario: Other reports are still made, and a listing has no bytes
      When I assemble `org $100 / s: lda #5` with --depend --list=out.lst
      Then the file out.lst has the lines:
        """
        0100                  (         main.asm):00002         s: lda #5
        """

  Rule: A missing include fails --depend, and is listed as written by --dependnoerr

    Scenario: --depend
      When I assemble `include gone.inc` with --depend
      Then the command fails

    Scenario: --dependnoerr
      When I assemble `include gone.inc` with --dependnoerr
      Then standard output reads `gone.inc / main.asm`

    Scenario: A missing binary is listed as if it were beside the source
      When I assemble `includebin gone.bin` with --depend
      Then standard output reads `./gone.bin / main.asm`

  Rule: --preprocess prints the source with includes, macros and conditionals worked out

    Scenario Outline: Definitions, calls and conditionals vanish
      Given the file a.inc with the source `clra`
      When I assemble with <option>:
        """
        * kept
        put     macro
                fcb \1
                endm
                include a.inc
        lost    put 7
                if 0
                nop
                else
                bogus
                endc
        """
      Then standard output reads:
        """
        * kept
         clra
                fcb 7
                bogus
        """
      And the file out.bin does not exist

      Examples:
        | option       |
        | --preprocess |
        | -P           |

    Scenario: A true string test, INCLUDESTR and a missing include stay
      When I assemble `ifstr eq,a,a / endc / includestr " nop" / include gone.inc` with -P
      Then standard output reads:
        """
         ifstr eq,a,a
         includestr " nop"
         nop
         include gone.inc
        """

  Rule: --unicorns prints files, macros, structures and diagnostics, with percent escapes

    Scenario: Each kind is listed newest first
      Given the file a.inc with the source `pt: struct / rmb 1 / endstruct`
      When I assemble with --unicorns:
        """
         include a.inc
        one macro
         nop
         endm
        Two macro noexpand
         lda #\1
         nop é
         endm
         warning one, two
        """
      Then standard output reads:
        """
        RESOURCE: type=file,filename=.%2Fa.inc
        RESOURCE: type=file,filename=main.asm
        RESOURCE: type=macro,name=Two,lineno=5,filename=main.asm,flags=noexpand,def=%20lda%20%23%5C1;%20nop%20%FFFFFFC3%FFFFFFA9
        RESOURCE: type=macro,name=one,lineno=2,filename=main.asm,flags=,def=%20nop
        RESOURCE: type=struct,name=pt,lineno=1,filename=include%3Aa.inc
        WARNING: lineno=9,filename=main.asm,message=Error%20one%2C%20two
        UNICORNSAWAY:
        """

    Scenario: Errors become records
      When I assemble `nop / bogus` with --unicorns
      Then the command fails
      And standard output contains `ERROR: lineno=2,filename=main.asm,message=`
      And standard error does not contain `: ERROR :`
