; Builds a balanced tree of NODES nodes, then runs CYCLES cycles of the collector.

_start:
    li d3, NODES
    call build
    li d6, CYCLES
1:  sys collect
    addi d6, d6, -1
    bnez d6, 1b
    li d3, 0
    sys exit

; Gives in p2 a tree of d3 nodes.
.func build
    mov p2, p0
    beqz d3, 1f
    push d3
    srli d3, d3, 1
    call build
    push p2
    pop d3
    addi d3, d3, -1
    srli d3, d3, 1
    call build
    alloc p3, 2, 16
    sp p2, p3[1]
    pop p2
    sp p2, p3[0]
    mov p2, p3
1:  ret
.endfunc
