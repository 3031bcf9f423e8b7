@extension @since-2013
Feature: The named warnings of lwlink and lwar

  Background:
    Given the object a.o from `section code / put: nop / rts / export put / section data / fcb 1`

  Rule: duplicate-export: a name that is used has two exports

    Scenario Outline: It takes a user to matter
      Given the object b.o from `section code / put: rts / export put`
      And the object user.o from `import put / section code / fdb put`
      When I run `lwlink <files>`
      Then the warning duplicate-export is <verdict>

      Examples:
        | files          | verdict   |
        | user.o a.o b.o | given     |
        | user.o a.o     | not given |
        | a.o b.o        | not given |

  Rule: unplaced-section, placed-twice, section-overlap, address-overflow and ignored-setting: a script does not do what it seems to

    Scenario Outline: Each script draws its warning, and a sound one does not
      Given the file bad.lnk with the lines `<script>`
      And the file good.lnk with the lines `section code load 4000 / section data`
      When I run `lwlink -s bad.lnk a.o`
      Then the warning <name> is given
      When I run `lwlink -s good.lnk a.o`
      Then the warning <name> is not given

      Examples:
        | name             | script                                          |
        | unplaced-section | section code                                    |
        | placed-twice     | section code / section data / section code      |
        | section-overlap  | section code load 1000 / section data load 1001 |
        | address-overflow | section data / section code load FFFF           |
        | address-overflow | section data load 100 / section code high 1     |
        | ignored-setting  | section code load $4000 / section data          |
        | ignored-setting  | section * / pad 100                             |
        | ignored-setting  | section * / stacksize 100                       |

    Scenario Outline: So can --section-base
      Given the file link.lnk with the lines `section *`
      When I run `lwlink <options> a.o`
      Then the warning <name> is given

      Examples:
        | name            | options                                    |
        | placed-twice    | --section-base=code=4000                   |
        | ignored-setting | '--section-base=data=$4000'                |
        | ignored-setting | --section-base=data=4000 --script=link.lnk |

  Rule: unloadable and bad-checksum: the file is one that its readers refuse

    Scenario Outline: FLEX and Intel hex
      Given the object one.o from `section code / rts`
      When I run `lwlink <options>`
      Then the warning <name> is <verdict>

      Examples:
        | options                             | name         | verdict   |
        | --format=flex one.o                 | unloadable   | given     |
        | --format=ihex one.o                 | unloadable   | given     |
        | --format=ihex a.o                   | unloadable   | not given |
        | --format=ihex --entry=100 -Wall a.o | bad-checksum | given     |
        | --format=ihex --entry=100 a.o       | bad-checksum | not given |
        | --format=ihex --entry=0 -Wall a.o   | bad-checksum | not given |

  Rule: duplicate-member: an archive gets a second member of one name

    Scenario Outline: The warning needs -Wall
      When I run `lwar -c x.a a.o`
      And I run `lwar <options> x.a a.o`
      Then the warning duplicate-member is <verdict>

      Examples:
        | options  | verdict   |
        | -Wall -a | given     |
        | -Wall -r | not given |
        | -a       | not given |

  Rule: no-such-member: a name to extract matches no member

    Scenario Outline: The command still succeeds
      When I run `lwar -c x.a a.o`
      And I run `lwar -x x.a <name>`
      Then the warning no-such-member is <verdict>

      Examples:
        | name   | verdict   |
        | typo.o | given     |
        | a.o    | not given |
