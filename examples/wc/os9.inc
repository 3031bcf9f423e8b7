* The few OS-9 definitions that wc needs. A call that fails sets the carry, with the error in B.

F$Exit          equ     $06             B = status
I$Open          equ     $84             A = mode, X = name; returns A = path
I$Read          equ     $89             A = path, X = buffer, Y = size; returns Y = bytes read
I$WritLn        equ     $8C             A = path, X = text, Y = most to write; stops after a CR
I$Close         equ     $8F             A = path

E$EOF           equ     211

PROGRAM         equ     $10             module type
OBJECT_CODE     equ     $01             language
REENTRANT       equ     $80             attribute

MODE_READ       equ     1
STDIN           equ     0
STDOUT          equ     1
STDERR          equ     2

CR              equ     $0D
BLANK           equ     $20
