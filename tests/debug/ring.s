; Goes round a ring of three counters, and makes garbage all the while.

.include "system.s"

.const
title: .string "ring"

.code
.func _start
    alloc p2, 1, 4
    alloc p3, 1, 4
    alloc p4, 1, 4
    sp p3, p2[0]
    sp p4, p3[0]
    sp p2, p4[0]
    mov p3, null
    mov p4, null
    li d7, 0
1:  call turn
    addi d7, d7, 1
    li d3, 1500
    blt d7, d3, 1b
    lw d3, p2[0]
    print_int d3
    exit 3
.endfunc

.func turn
    push p2
    push d7
    call litter
    lw d4, p2[0]
    add d4, d4, d7
    sw d4, p2[0]
    pop d7
    pop p2
    lp p2, p2[0]
    ret
.endfunc

.func litter
    alloc p5, 2, 24
    ret
.endfunc
