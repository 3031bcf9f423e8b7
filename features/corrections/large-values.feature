@correction
Feature: Very large values

  @since-2013
  Rule: A sum of more than 64 unknown terms is closed
    Row: a difference that must

    Scenario: Its terms do not cancel one by one
      When I assemble with --obj:
        """
        terms macro
        sum set sum+\1a+\1b+\1c+\1d+\1e+\1f+\1g+\1h
         endm
        sum set 0
         terms p
         terms q
         terms r
         terms s
         terms t
         terms u
         terms v
         terms w
        more equ sum+n
         ifeq more-sum-n
         endc
        """
      Then the result is an error on line 14

  @since-2013
  Rule: A large value in an ORG takes a later SET symbol as an operand does
    Row: an `ORG` or `PHASE`

    Scenario: The last value counts
      When I assemble:
        """
        big equ s/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1/1
         org big
        s set 3
        a fcb a
        s set 9
        """
      Then the result is 09
