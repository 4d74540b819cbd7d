; The other half of main.s.

.global "library function", greeting, ANSWER
.equ ANSWER, 42

.file 1 "src/Library.java"
.file 2 "src/Inlined.java"

.func "library function"
    .loc 1 20
    const p2, root
    nop
    .loc 2 7
again:
    nop
    .loc 1 20
    nop
    .loc 1 0
    ret
.endfunc

.const
greeting: .string "hello\n"

.section notes
note:
    .word greeting, note
