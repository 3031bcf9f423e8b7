@manual-3.10
Feature: Pragmas that change how source is read

  Rule: cescapes allows escapes in FCC, FCN and FCS

    Scenario Outline: Escapes
      When I assemble `<source>` with --pragma=cescapes
      Then the result is <result>

      Examples:
        | source                | result               |
        | fcc "\a\b\t\\n\v\f\r" | 07 08 09 0A 0B 0C 0D |
        | fcc "\0\12\101\377"   | 00 0A 41 FF          |
        | fcc "\x41\xfF"        | 41 FF                |
        | fcc "\\\\"            | 5C                   |
        | fcn "\r" / fcs "\r"   | 0D 00 8D             |

    @erratum
    Scenario Outline: They differ from those of C
      When I assemble `<source>` with --pragma=cescapes
      Then the result is <result>

      Examples:
        | source       | result   |
        | fcc "a\"b"   | 61 5C 62 |
        | fcc "\'\?\e" | 5C 5C 5C |
        | fcc "\x414"  | 41 34    |
        | fcc "\x4g"   | 50       |
        | fcc "\477"   | 5C 37 37 |

  Rule: symbolnocase makes the symbols that are defined under it match in any case

    Scenario Outline: The state at the use does not matter
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                               | result             |
        | pragma symbolnocase / Size: equ 1 / pragma nosymbolnocase / fcb SIZE | 01                 |
        | pragma nosymbolcase / Size: equ 1 / pragma symbolcase / fcb size     | 01                 |
        | Size: equ 1 / pragma symbolnocase / fcb SIZE                         | an error on line 3 |
        | pragma symbolnocase / n: equ 1 / N: equ 2                            | an error on line 3 |

  Rule: dollarnotlocal is dollarlocal the other way round

    Scenario Outline: Whether a name with a dollar sign outlives a blank line
      When I assemble `pragma <pragmas> / a$b: equ 1 / ^ / fcb a$b`
      Then the result is <result>

      Examples:
        | pragmas                        | result             |
        | dollarnotlocal                 | 01                 |
        | nodollarlocal                  | 01                 |
        | dollarnotlocal,dollarlocal     | an error on line 4 |
        | nodollarlocal,nodollarnotlocal | an error on line 4 |

  Rule: condundefzero takes a symbol that is not defined yet as 0 in a condition

    Scenario Outline: It defines nothing
      When I assemble `<source>` with --pragma=condundefzero
      Then the result is <result>

      Examples:
        | source                                 | result             |
        | ifeq n / fcb n / endc / n: equ 5       | 05                 |
        | ifeq n / fcb n / endc                  | an error on line 2 |
        | pragma nocondundefzero / ifeq n / endc | an error on line 2 |

    @erratum
    Scenario: It reaches a missing name inside the value of a symbol
      When I assemble `p: equ q+1 / ifeq p-1 / nop / endc` with --pragma=condundefzero
      Then the result is 12

    @erratum
    Scenario: Without it, an undefined name that cancels is no error
      When I assemble `ifeq x-x / nop / endc`
      Then the result is 12

  Rule: shadow lets a macro take the place of a built-in operation

    Scenario Outline: Two question marks reach the built-in
      When I assemble `<source>` with --pragma=shadow
      Then the result is <result>

      Examples:
        | source                                  | result |
        | nop: macro / fcb 1 / ??nop / endm / nop | 01 12  |
        | fcb: macro / fdb \1 / endm / fcb 1      | 0001   |

    @erratum
    Scenario: The macro can always be defined; the pragma counts at the call
      When I assemble `nop: macro / fcb 1 / endm / nop / pragma shadow / nop / pragma noshadow / nop`
      Then the result is 12 01 12

    Scenario: A macro that shadows a conditional is expanded even in skipped text
      When I assemble `endif: macro / ??endc / endm / if 0 / fcb 1 / endif / fcb 2` with --pragma=shadow
      Then the result is 02

  @since-2013
  Rule: m80ext adds three habits of another assembler

    Scenario Outline: A list after FCC, and two characters after a quote in 16-bit instructions
      When I assemble `<source>` with --pragma=m80ext
      Then the result is <result>

      Examples:
        | source                     | result             |
        | fcc "Hi",13,0              | 48 69 0D 00        |
        | fcn "Hi",13                | an error on line 1 |
        | ldd #'AB                   | CC 4142            |
        | ldx #'AB'                  | 8E 4142            |
        | lda #'A                    | 86 41              |
        | fdb 'AB                    | an error on line 1 |
        | ldd #'A                    | an error on line 1 |
        | pragma nom80ext / ldd #'AB | an error on line 2 |

    Scenario: END does nothing in an included file
      Given the file a.inc with the source `fcb 1 / end / fcb 2`
      When I assemble `include a.inc / fcb 3 / end / fcb 4` with --pragma=m80ext
      Then the result is 01 02 03
