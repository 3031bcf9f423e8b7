* The routines of libtext.a. All keep X, Y and U. An import that is not used costs nothing.

CR              equ     $0D

                import  putchar         prints the character in A, and keeps B
                import  newline         ends the row
                import  putstring       prints the text at X, up to a 0
                import  putdecimal      prints X, with blanks in front to fill B places
                import  puthex          prints X as four hexadecimal digits
