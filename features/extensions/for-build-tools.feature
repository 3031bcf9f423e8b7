@extension @since-2013
Feature: Output for build tools, editors and debuggers

  Rule: --error-format=json prints each diagnostic as one JSON object on a line

    Scenario: An error
      When I assemble `nop / bogus` with --error-format=json
      Then the exit status is 1
      And standard error matches `\{.*\}\n`
      And standard error contains the JSON `"severity":"error"`
      And standard error contains the JSON `"file":"main.asm","line":2`

    Scenario: A named warning
      When I assemble `fcb 300` with --error-format=json
      Then the result is 2C
      And standard error contains the JSON `"warning":"truncated"`

    Scenario: Notes have their own places, and text is escaped
      When I assemble `n: equ 1 "a"«09» / n: equ 2` with --error-format=json
      Then the command fails
      And standard error contains the JSON `"notes":[{"kind":"note"`
      And standard error contains the JSON `"line":1`
      And standard error contains the JSON `equ 1 \"a\"`

  Rule: A failed run names the older outputs that are now stale

    Scenario: lwasm
      Given the file out.bin with the bytes "old"
      And the file out.lst with the bytes "old"
      When I assemble `bogus` with --list=out.lst --map=out.map
      Then the command fails
      And standard error matches `(?s).*out\.bin.*out\.lst.*stale.*`
      And standard error does not contain `out.map`

    Scenario: lwlink
      Given the file out.bin with the bytes "old"
      And the object a.o from `import nowhere / section code / fdb nowhere`
      When I run `lwlink --error-format=text -o out.bin a.o`
      Then the command fails
      And standard error matches `(?s).*out\.bin.*stale.*`

  Rule: --depfile writes a Make rule while assembling

    Scenario: The output depends on every file that was read, and each include has an empty rule
      Given the file a.inc with the source `nop`
      And the file logo.bin with the bytes 07
      When I assemble `include a.inc / includebin logo.bin` with --depfile=out.d
      Then the result is 12 07
      And the file out.d matches `(?s)out\.bin:.*main\.asm.*a\.inc.*`
      And the file out.d matches `(?s).*\n(\./)?a\.inc:\n.*`
      And the file out.d matches `(?s).*\n(\./)?logo\.bin:\n.*`

    Scenario: Names are escaped for Make
      Given the file my«20»$defs.inc with the source `nop`
      When I assemble `include "my $defs.inc"` with --depfile=out.d
      Then the file out.d contains `my\ $$defs.inc`

    Scenario: A failed run writes none
      When I assemble `bogus` with --depfile=out.d
      Then the command fails
      And the file out.d does not exist

  Rule: --debug-info writes versioned JSON

    Scenario: lwasm gives every symbol, even those that nolist hides
      When I assemble `pragma nolist / hidden: equ 5 / open: equ nowhere` with --debug-info=out.json
      Then the file out.json contains the JSON `"version":1`
      And the file out.json contains the JSON `"name":"hidden","value":5`
      And the file out.json contains the JSON `"name":"open","value":null`

    Scenario: It gives each run of bytes with its cycles, and its real file and line
      Given the file a.inc with the source `put: macro / fcb 1,2 / endm`
      When I assemble `include a.inc / org 256 / go: rts / put / end go` with --decb --6809 --debug-info=out.json
      Then the file out.json contains the JSON `"entry":256`
      And the file out.json contains the JSON `"address":256,"size":1,"kind":"code","cycles":5`
      And the file out.json contains the JSON `"address":257,"size":2,"kind":"data"`
      And the file out.json contains the JSON `a.inc","line":2,"call":{"file":"main.asm","line":4}`

    Scenario: lwlink gives sections and symbols at their final addresses
      Given the object a.o from `section code / nop / go: rts / export go / x@: nop / section bss / rmb 8`
      When I run `lwar -c lib.a a.o`
      And I run `lwlink --debug-info=out.json lib.a`
      Then the file out.json contains the JSON `"version":1,"outputFormat":"decb","entry":8192`
      And the file out.json contains the JSON `"name":"bss","kind":"bss","address":8195,"size":8,"file":"a.o","archives":["lib.a"]`
      And the file out.json contains the JSON `"name":"go","kind":"export","value":8193,"section":0`
      And the file out.json contains the JSON `"name":"x@","kind":"local","value":8194,"section":0,"scope":1`
      And the file out.json contains the JSON `"name":"s_code","kind":"section","value":8192`
