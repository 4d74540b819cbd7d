; With library.s, uses every kind of symbol and relocation.

.global root

.func _start
    const p2, greeting
    const p3, root
    la d3, "library function" + 4
    li d4, ANSWER
again:
    beqz d3, "library function"
    switch d3, 1
    bnez d4, "library function"
    call "library function"
    j again
.endfunc

.const
root: .object
    .pointers greeting, null, root
field:
    .word again, "library function"
    .endobject

.section notes
    .word _start, field
    .byte 1
