; Goes 100,000 calls deep with an object in each frame, and makes garbage on the way down and up. Exits with 0
; if each frame gets its own object back.

_start:
    li d9, 100000
    call descend
    li d3, 0
    sys exit

descend:
    alloc p2, 0, 4
    sw d9, p2[0]
    push p2
    addi d9, d9, -1
    call litter
    beqz d9, 1f
    call descend
1:  call litter
    addi d9, d9, 1
    pop p2
    lw d3, p2[0]
    bne d3, d9, wrong
    ret
wrong:
    li d3, 1
    sys exit

; Makes garbage, slowly enough for the collector to keep up.
litter:
    alloc p3, 0, 8
    li d3, 6
1:  div d4, d9, d3
    addi d3, d3, -1
    bnez d3, 1b
    ret
