@manual-5.1
Feature: The archive tool, lwar

  Background:
    Given the file a with the bytes "1"
    And the file b with the bytes "second"
    And the file sub/c with the bytes "333"
    And the file old.a with the bytes "LWAR1V" "a" 00 00000003 "old" "dir/z" 00 00000001 "z" 00

  Rule: An archive is LWAR1V, then each member's name, 00, a four-byte size and its bytes, then 00

    Scenario Outline: --create starts afresh
      When I run `lwar <option> old.a b sub/c`
      Then the file old.a holds "LWAR1V" "b" 00 00000006 "second" "sub/c" 00 00000003 "333" 00

      Examples:
        | option   |
        | --create |
        | -c       |

    Scenario Outline: Without files, a new archive has no members
      When I run `lwar <option> new.a`
      Then the file new.a holds "LWAR1V" 00

      Examples:
        | option |
        | -c     |
        | -a     |
        | -r     |

  Rule: --add appends, and never looks for duplicates

    Scenario Outline: The old members stay
      When I run `lwar <option> old.a a`
      Then the file old.a holds "LWAR1V" "a" 00 00000003 "old" "dir/z" 00 00000001 "z" "a" 00 00000001 "1" 00

      Examples:
        | option |
        | --add  |
        | -a     |

    Scenario: Stray bytes after the archive stay, where the new member does not reach
      Given the file odd.a with the bytes "LWAR1V" 00 FF*10
      When I run `lwar -a odd.a a`
      Then the file odd.a holds "LWAR1V" "a" 00 00000001 "1" 00 FF*3

  Rule: --list prints each member's name and its size in lower-case hexadecimal

    Scenario Outline: Files on the command line do not matter
      Given the file big with the bytes 00*171
      When I run `lwar -a old.a big`
      And I run `lwar <option> old.a a`
      Then standard output reads `a: 0003 bytes / dir/z: 0001 bytes / big: 00ab bytes`

      Examples:
        | option |
        | --list |
        | -l     |

    Scenario Outline: The final 00 may be missing, and what follows it is ignored
      Given the file odd.a with the bytes "LWAR1V" "a" 00 00000001 "1" <ending>
      When I run `lwar -l odd.a`
      Then standard output reads `a: 0001 bytes`

      Examples:
        | ending    |
        | 00 "junk" |
        | ""        |

  Rule: --merge stores the members of an archive instead of the archive

    Scenario Outline: With and without it
      When I run `lwar -c <option> new.a old.a b`
      And I run `lwar -l new.a`
      Then standard output reads `<members> / b: 0006 bytes`

      Examples:
        | option  | members                           |
        | --merge | a: 0003 bytes / dir/z: 0001 bytes |
        | -m      | a: 0003 bytes / dir/z: 0001 bytes |
        |         | old.a: 001b bytes                 |

    Scenario: An archive to merge must have its final 00
      Given the file open.a with the bytes "LWAR1V" "a" 00 00000001 "1"
      When I run `lwar -cm new.a open.a`
      Then the command fails

  @erratum @since-2013
  Rule: --replace drops the old members of the names given, and appends the files

    Scenario Outline: A replaced member moves to the end
      When I run `lwar <option> old.a a`
      Then the file old.a holds "LWAR1V" "dir/z" 00 00000001 "z" "a" 00 00000001 "1" 00

      Examples:
        | option    |
        | --replace |
        | -r        |

    Scenario: Names are compared exactly as they are written
      When I run `lwar -r old.a ./a`
      And I run `lwar -l old.a`
      Then standard output reads `a: 0003 bytes / dir/z: 0001 bytes / ./a: 0001 bytes`

    Scenario: Merged members replace nothing
      When I run `lwar -c new.a a`
      And I run `lwar -rm old.a new.a`
      And I run `lwar -l old.a`
      Then standard output reads `a: 0003 bytes / dir/z: 0001 bytes / a: 0001 bytes`

  @erratum @since-2013
  Rule: --extract writes members to the paths that their names give

    Scenario Outline: With no names, all of them
      Given the folder dir
      When I run `lwar <option> old.a`
      Then the file a holds "old"
      And the file dir/z holds "z"

      Examples:
        | option    |
        | --extract |
        | -x        |

    Scenario: With names, only those; a name that matches nothing is no error
      When I run `lwar -x old.a a missing`
      Then the file a holds "old"
      And the file dir/z does not exist

    Scenario: It makes no folders
      When I run `lwar -x old.a dir/z`
      Then the command fails

    Scenario: Of two members with one name, the later wins
      Given the file two.a with the bytes "LWAR1V" "x" 00 00000001 "1" "x" 00 00000001 "2" 00
      When I run `lwar -x two.a`
      Then the file x holds "2"

  @erratum @since-2013
  Rule: --nopaths cuts names down to what follows the last slash

    Scenario Outline: When adding, only the new names
      When I run `lwar -a <option> old.a sub/c`
      And I run `lwar -l old.a`
      Then standard output reads `a: 0003 bytes / dir/z: 0001 bytes / c: 0003 bytes`

      Examples:
        | option    |
        | --nopaths |
        | -n        |

    Scenario: When replacing, the kept names too
      When I run `lwar -rn old.a ./a`
      And I run `lwar -l old.a`
      Then standard output reads `z: 0001 bytes / a: 0001 bytes`

    Scenario: When extracting, the members and the arguments
      When I run `lwar -xn old.a elsewhere/z`
      Then the file z holds "z"

  Rule: One operation and an archive are needed; the last operation given wins

    Scenario Outline: Options stand anywhere, and --debug does nothing
      When I run `lwar <words>`
      Then the file old.a holds "LWAR1V" "b" 00 00000006 "second" 00

      Examples:
        | words              |
        | old.a b --create   |
        | -rc old.a b        |
        | -dc old.a b        |
        | --debug -c old.a b |

    Scenario Outline: Refused command lines
      When I run `lwar <words>`
      Then the command fails

      Examples:
        | words            |
        | old.a a          |
        | rc old.a a       |
        | -c               |
        | -t old.a         |
        | -l b             |
        | -a b a           |
        | -c new.a missing |

    Scenario Outline: A missing archive has a status of its own
      When I run `lwar <operation> missing.a`
      Then the exit status is 2

      Examples:
        | operation |
        | --list    |
        | --extract |

  Rule: Help, usage and version go to standard output

    Scenario Outline: Asking for help
      When I run `lwar <option>`
      Then standard output contains `<text>`

      Examples:
        | option    | text                   |
        | --help    | --create               |
        | -?        | --create               |
        | --usage   | --create               |
        | --version | lwar from lwtools 4.25 |
        | -V        | lwar from lwtools 4.25 |
