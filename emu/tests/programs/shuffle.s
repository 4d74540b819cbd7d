; Keeps rewiring a graph of objects of many shapes, and exits with a checksum of all that it has read.
;
; It does what is hardest on a concurrent collector: it writes to old objects, at any alignment, moves pointers
; between the stack, a static object and the heap, and makes objects that take several steps. With more than
; one core, each does this to a graph of its own.

.equ ROUNDS, 3000
.equ SLOTS, 16

_boot:
    li d3, 4
    static p2, d0, d3           ; counts the cores that have finished
    la d4, work
    getc d3, cores
1:  addi d3, d3, -1
    beqz d3, work
    start d3, d4, p2
    j 1b

work:
    mov p9, p2
    li d3, SLOTS
    static p8, d3, d0
    alloc p2, SLOTS, 0
    li d7, 0
1:  alloc p3, 3, 21
    sp p3, p2[d7]
    sp p3, p8[d7]
    push p3
    addi d7, d7, 1
    bnei d7, SLOTS, 1b
    li d9, ROUNDS
    li d10, 1                   ; the random number
    li d11, 0                   ; the checksum

round:
    li d3, 1103515245
    mul d10, d10, d3
    addi d10, d10, 1235
    srli d7, d10, 28
    srli d8, d10, 24
    andi d8, d8, SLOTS - 1
    lp p3, p2[d7]
    lp p4, p1[d8]
    lp p5, p8[d8]

    ; Add to eight bytes anywhere in the data area.
    delta d3, p3
    addi d3, d3, -7
    srli d4, d10, 8
    remu d4, d4, d3
    ld w0, p3[d4]
    trunc d5, w0
    muli d11, d11, 31
    add d11, d11, d5
    sext w1, d10
    add w0, w0, w1
    sd w0, p3[d4]

    ; Follow the last pointer, and replace it.
    pi d3, p4
    addi d3, d3, -1
    lp p6, p4[d3]
    seq d5, p6, p5
    add d11, d11, d5
    beqz p6, 1f
    lw d5, p6[4]
    add d11, d11, d5
1:  cas p6, p3, p4[d3]

    ; Move the three objects on, and now and then replace one by a new one, small or large.
    srli d5, d10, 20
    andi d5, d5, 15
    bgei d5, 6, 2f
    addi d3, d5, 1
    addi d4, d7, 8
    bgei d5, 2, 1f
    muli d3, d4, 5
    muli d4, d8, 37
    addi d4, d4, 300
1:  alloc p5, d3, d4
    sp p4, p5[0]
    sp p0, p3[0]
2:  sp p3, p8[d8]
    sp p4, p2[d7]
    sp p5, p1[d8]
    addi d9, d9, -1
    bnez d9, round

    li d3, 1
    faa d3, d3, p9[d0]
    getc d4, cores
    addi d3, d3, 1
    beq d3, d4, 1f
    wait
1:  mov d3, d11
    sys exit
