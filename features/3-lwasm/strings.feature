@since-2013
Feature: String tests and string variables

  Rule: IFSTR compares whole strings, or their first or last n bytes

    Scenario Outline: Each operator, with and without regard to case
      When I assemble `ifstr <operands> / fcc "true" / else / fcc "false" / endc`
      Then the result is "<verdict>"

      Examples:
        | operands         | verdict |
        | eq,abc,abc       | true    |
        | EQ,abc,ABC       | false   |
        | ne,abc,abd       | true    |
        | ieq,abc,ABC      | true    |
        | ine,abc,ABC      | false   |
        | peq,2,abc,abd    | true    |
        | pne,3,abc,abd    | true    |
        | ipeq,2,abc,ABD   | true    |
        | ipne,2,abc,ABD   | false   |
        | seq,2,abc,xbc    | true    |
        | sne,2,abc,xbc    | false   |
        | iseq,2,abc,XBC   | true    |
        | isne,3,abc,XBC   | true    |
        | eq,"a, b",'a, b' | true    |
        | eq,"",           | true    |
        | peq,two,abc,xyz  | true    |
        | peq,-1,abc,abd   | false   |

    Scenario Outline: Malformed tests
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                | result             |
        | ifstr eq / endc       | an error on line 1 |
        | ifstr eq,a,b,c / endc | an error on line 1 |

  Rule: INCLUDESTR assembles a string, in which %(name) is a variable that SETSTR has set

    Scenario: Collecting a table
      When I assemble:
        """
                setstr table="%(table) fcb 1\n"
                setstr table="%(table) fcb 2\n"
                nop
                includestr "%(table)"
        """
      Then the result is 12 01 02

    Scenario Outline: What a string may hold
      When I assemble `setstr v="x" / includestr " fcc /<string>/"`
      Then the result is <bytes>

      Examples:
        | string  | bytes    |
        | %(v)    | "x"      |
        | [%(V)]  | "[]"     |
        | \%(v)   | "%(v)"   |
        | 5%      | "5%"     |
        | \t\f\e  | 09 0C 1B |
        | \x41\xg | "Axg"    |
        | \\"\\\\ | 22 5C    |

    Scenario Outline: Variables and the text
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                            | result                   |
        | setstr v="1" / setstr v / includestr " fcb 2%(v)" | 02                       |
        | setstr v="1" / fcc "%(v)"                         | "%(v)"                   |
        | includestr "" / includestr / nop                  | 12                       |
        | x@: nop / includestr " fcb x@\r fcb 2"            | 12 00 02                 |
        | includestr " nop\\n bogus"                        | an error at INCLUDESTR:2 |
        | includestr nop                                    | an error on line 1       |
        | setstr                                            | an error on line 1       |

  @since-2013
  Rule: White space may not follow the operator of IFSTR

    Scenario Outline: It is an error, whatever comes after it
      When I assemble `ifstr <operands> / nop / endc`
      Then the result is an error on line 1

      Examples:
        | operands      |
        | eq, "a", "b"  |
        | ne left,right |
        | peq, 1,a,a    |

    Scenario: Skipped text is not checked
      When I assemble `if 0 / ifstr eq, a / endc / endc / nop`
      Then the result is 12
