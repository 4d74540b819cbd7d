; A handler that skips each instruction that faults, and a program that uncovers what a call left on its stack.

_boot:
    la d3, handler
    setc vector, d3
    la d3, user
    setc epc, d3
    li d3, 0x30000000
    li d4, 77
    lw.raw d9, [d3]
    sw.raw d4, [d3]
    eret

handler:
    getc d10, epc
    addi d10, d10, 4
    setc epc, d10
    eret

.func user
    call risky
    addi d2, d2, 8
    lw d5, p1[4]
    sw d0, p1[4]
    mov d3, d5
    sys exit
.endfunc

.func risky
    li d4, 42
    push d4
    lw d3, p2[0]
    div d3, d4, d0
    pop d4
    ret
.endfunc
