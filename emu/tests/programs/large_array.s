; Keeps an array of POINTERS pointers and BYTES bytes alive while it makes garbage, and works on the array all
; the while. Exits with 0 if the array kept everything. The test defines the two sizes.

.equ ROUNDS, 70000
.equ MARKS, 1024                ; the places in each area that are used, evenly spread

_start:
    li d3, POINTERS
    li d4, BYTES
    alloc p2, d3, d4
    li d12, POINTERS / MARKS
    li d13, BYTES / MARKS
    li d9, 0
    li d11, 0

; Each visit to a mark finds the same count in the data area and in the object that the pointer area holds.
round:
    muli d7, d9, 389
    andi d7, d7, MARKS - 1
    mul d8, d7, d13
    mul d7, d7, d12
    lw d5, p2[d8]
    lp p3, p2[d7]
    li d6, 0
    beqz p3, 1f
    lw d6, p3[0]
1:  srli d4, d9, 10
    bne d5, d4, wrong
    bne d6, d4, wrong
    addi d5, d5, 1
    sw d5, p2[d8]
    alloc p3, 0, 4
    sw d5, p3[0]
    sp p3, p2[d7]

    alloc p4, 0, 200
    li d3, 16                   ; work enough for the collector to keep up
2:  div d4, d9, d3
    addi d3, d3, -1
    bnez d3, 2b
    addi d9, d9, 1
    li d3, ROUNDS
    bne d9, d3, round
    li d3, 0
    sys exit
wrong:
    li d3, 1
    sys exit
