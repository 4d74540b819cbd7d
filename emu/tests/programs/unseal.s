; Spends its time in long `alloc`s, so that cycles often find an uninitialised object and copy it while it is
; still being cleared. Exits with 0 if each object starts empty and keeps what it is given.

_start:
    li d9, 1000
    alloc p2, 1, 4
round:
    andi d7, d9, 127
    addi d3, d7, 1
    muli d4, d7, 29
    addi d4, d4, 400
    alloc p3, d3, d4
    lp p4, p3[d7]
    bnez p4, wrong
    lw d5, p3[d7*4]
    bnez d5, wrong
    sp p2, p3[d7]
    sw d9, p3[d7*4]

    alloc p4, 0, 1000
    lp p4, p3[d7]
    bne p4, p2, wrong
    lw d5, p3[d7*4]
    bne d5, d9, wrong
    mov p3, p0
    addi d9, d9, -1
    bnez d9, round
    li d3, 0
    sys exit
wrong:
    li d3, 1
    sys exit
