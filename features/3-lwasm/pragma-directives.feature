@manual-3.10
Feature: Setting, saving and testing pragmas

  Rule: Each setting has a name that turns it on and one that turns it off

    Scenario Outline: The state at the start, after the opposite, and after going back
      When I assemble:
        """
                ifpragma <default>
                fcb  1
                endc
                pragma <opposite>
                ifpragma <opposite>
                fcb  2
                endc
                ifpragma <default>
                fcb  0
                endc
                pragma <default>
                ifpragma <default>
                fcb  3
                endc
        """
      Then the result is 01 02 03

      Examples:
        | default              | opposite           |
        | 6309                 | 6809               |
        | no6800compat         | 6800compat         |
        | no6809conv           | 6809conv           |
        | no6309conv           | 6309conv           |
        | noemuext             | emuext             |
        | index0tonone         | noindex0tonone     |
        | nopcaspcr            | pcaspcr            |
        | noqrts               | qrts               |
        | nooperandsizewarning | operandsizewarning |
        | noautobranchlength   | autobranchlength   |
        | forwardrefmax        | noforwardrefmax    |
        | dollarlocal          | nodollarlocal      |
        | nodollarnotlocal     | dollarnotlocal     |
        | symbolcase           | nosymbolcase       |
        | nosymbolnocase       | symbolnocase       |
        | nocondundefzero      | condundefzero      |
        | nocescapes           | cescapes           |
        | nom80ext             | m80ext             |
        | noshadow             | shadow             |
        | noasm09              | asm09              |
        | noexport             | export             |
        | noundefextern        | undefextern        |
        | noimportundefexport  | importundefexport  |
        | list                 | nolist             |
        | listcode             | nolistcode         |
        | expandcond           | noexpandcond       |
        | noc                  | c                  |
        | nocd                 | cd                 |
        | noct                 | ct                 |
        | notestmode           | testmode           |

    @since-2013
    Scenario Outline: The source format, by each of its names
      When I assemble `pragma <new> / fcb 1 + 2 / pragma <old> / fcb 1 + 2`
      Then the result is 03 01

      Examples:
        | new         | old         |
        | newsource   | oldsource   |
        | nooldsource | nonewsource |

    @erratum
    Scenario Outline: The processors have no negative names, and no name takes a second "no"
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source          | result             |
        | pragma no6809   | an error on line 1 |
        | pragma no6309   | an error on line 1 |
        | pragma nonolist | an error on line 1 |

  Rule: PRAGMA applies a list from the next line on, and refuses unknown names

    Scenario Outline: Lists
      When I assemble `<source>`
      Then the result is <result>

      Examples:
        | source                                                      | result             |
        | fcc "\t" / pragma cescapes / fcc "\t"                       | 5C 74 09           |
        | PRAGMA PcAsPcr,CESCAPES / fcc "\t"                          | 09                 |
        | pragma cescapes,nocescapes / fcc "\t"                       | 5C 74              |
        | pragma pcaspcr,,cescapes / fcc "\t"                         | 09                 |
        | m: macro / pragma cescapes / endm / fcc "\t" / m / fcc "\t" | 5C 74 09           |
        | pragma bogus                                                | an error on line 1 |
        | pragma cescapes,                                            | an error on line 1 |
        | pragma                                                      | an error on line 1 |

  Rule: The lenient forms pass over unknown names

    Scenario Outline: The known ones still apply
      When I assemble `<directive> bogus,cescapes / fcc "\t"`
      Then the result is 09

      Examples:
        | directive |
        | *pragma   |
        | **pragma  |
        | opt       |

    @erratum
    Scenario: In column 1, *PRAGMA is a comment
      When I assemble `^*pragma cescapes / fcc "\t"`
      Then the result is 5C 74

  Rule: *PRAGMAPUSH saves a setting and *PRAGMAPOP restores it

    Scenario Outline: Each setting has its own stack
      When I assemble `<lines> / fcc "\t"`
      Then the result is <result>

      Examples:
        | lines                                                                              | result |
        | *pragmapush cescapes / pragma cescapes / *pragmapop cescapes                       | 5C 74  |
        | pragma cescapes / *pragmapush nocescapes / pragma nocescapes / *pragmapop cescapes | 09     |
        | *pragmapush cescapes,6809 / pragma cescapes / *pragmapop 6809                      | 09     |
        | pragma cescapes / *pragmapop cescapes,bogus                                        | 09     |

    Scenario: A file cannot pop what another file pushed
      Given the file a.inc with the source `*pragmapush cescapes / pragma cescapes`
      When I assemble `include a.inc / *pragmapop cescapes / fcc "\t"`
      Then the result is 09

    @erratum
    Scenario: Nor can a macro push for its caller
      When I assemble `m: macro / *pragmapush cescapes / pragma cescapes / endm / m / *pragmapop cescapes / fcc "\t"`
      Then the result is 09
