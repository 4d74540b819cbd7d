; Each case runs hot, so that the JIT drops or moves a check, and then steps over the edge of what it has seen.

.equ ROUNDS, 3000

; Runs the code up to `again` so many times. d14 is 1 in the last round, and 0 before.
.macro rounds
    li d13, ROUNDS
round:
    slti d14, d13, 2
.endmacro

.macro again
    addi d13, d13, -1
    bnez d13, round
.endmacro

; In the last round, moves one pointer to another. A branch would hand that round to the interpreter.
.macro at_last to, from
    sp \to, p15[0]
    sp \from, p15[1]
    lp \to, p15[d14]
.endmacro

_start:
    alloc p15, 2, 0
    alloc p2, 0, 64

;; a branch that has never been taken is taken
    rounds
    addi d3, d3, 1
    beqz d14, 1f
    addi d3, d3, 1000
1:  again
    expect d3, ROUNDS + 1000
    pass

;; an object of another shape has its data elsewhere
    alloc p3, 2, 64
    li d4, 7
    sw d4, p3[0]
    rounds
    at_last p2, p3
    lw d3, p2[0]
    again
    expect d3, 7
    pass

;; an object with less data than all before it
    alloc p3, 0, 60
    rounds
    at_last p2, p3
    lw d3, p2[60]               ; fault: index_out_of_bounds: 4 bytes at 60 of an object with π = 0 and δ = 60
    again

;; null after objects without pointers and of many sizes
    rounds
    andi d4, d13, 7
    addi d4, d4, 4
    alloc p2, d0, d4
    at_last p2, p0
    lw d3, p2[0]                ; fault: null_pointer
    again

;; a constant with the shape of the objects that have been written to
    const p3, fixed
    alloc p2, 0, 4
    rounds
    at_last p2, p3
    sw d3, p2[0]                ; fault: constant_write
    again
.const
fixed: .object
    .word 0
.endobject

;; a loop keeps an object of another shape
    alloc p3, 2, 64
    li d4, 7
    sw d4, p3[0]
    rounds
    at_last p2, p3
    li d4, 4
1:  lw d3, p2[0]
    addi d4, d4, -1
    bnez d4, 1b
    again
    expect d3, 7
    pass

;; a loop does not reach the null that it keeps
    rounds
    at_last p2, p0
    li d4, 4
1:  bnez d14, 2f
    lw d3, p2[0]
2:  addi d4, d4, -1
    bnez d4, 1b
    again
    pass

;; an index that has been checked is checked again for another object
    alloc p3, 0, 32
    li d4, 8
    rounds
    mov p4, p2
    lw d3, p4[d4*4]
    at_last p4, p3
    lw d3, p4[d4*4]             ; fault: index_out_of_bounds
    again

;; a frame that is deeper than the stack is not reached
    addi d2, d2, 8
    rounds
    beqz d14, 1f
    addi d2, d2, -8
1:  call leaf
    bnez d14, 2f
    lw d3, p1[d2 - 8]
2:  again
    pass
leaf:
    ret

;; a loop pops more than has been pushed
    rounds
    push p0
    again
1:  lp p3, p1[d1 - 1]           ; fault: index_out_of_bounds
    addi d1, d1, -1
    j 1b

;; an inlined recursion fills the stack
deeper:
    addi d3, d3, 1
    bltz d3, 1f
    call deeper                 ; fault: stack_overflow
1:  ret

;; an inlined callee returns elsewhere
    rounds
    call leaf
    addi d3, d3, 1
    again
    expect d3, ROUNDS - 1
    pass
leaf:
    lw d4, p1[d2 - 4]
    slli d5, d14, 2
    add d4, d4, d5
    sw d4, p1[d2 - 4]
    ret

;; an inlined callee returns to no instruction
    rounds
    call leaf
    again
leaf:
    lw d4, p1[d2 - 4]
    add d4, d4, d14
    sw d4, p1[d2 - 4]
    ret                         ; fault: bad_jump

;; a call through a register gets a new target
    rounds
    la d4, one
    slli d5, d14, 3
    add d4, d4, d5
    call d4
    again
    expect d3, ROUNDS + 99
    pass
one:
    addi d3, d3, 1
    ret
    addi d3, d3, 100
    ret

;; a call with several targets gets one that is no instruction
    rounds
    andi d5, d13, 1
    slli d5, d5, 2
    la d4, leaves
    add d4, d4, d5
    add d4, d4, d14
    call d4                     ; fault: bad_jump
    again
leaves:
    ret
    ret

;; a switch takes a row that it never has
    rounds
    andi d4, d13, 2
    add d4, d4, d14
    switch d4, 3
    j 1f
    j 2f
    j 1f
    j 3f
2:  addi d3, d3, 1
1:  again
    expect d3, 1
    pass
3:  break

;; a NaN in the middle of a sum is the machine's own
    li w0, 0x7ff0000000000000
    rounds
    sext w1, d14
    mul w1, w1, w0
    fsub w2, w1, w1
    fadd w3, w2, w2
    again
    expect_wide w2, 0x7ff8000000000000
    pass

;; filling runs off the end
    rounds
    addi d5, d14, 64
    li d4, 0
1:  sb d13, p2[d4]              ; fault: index_out_of_bounds: the byte at 64
    addi d4, d4, 1
    blt d4, d5, 1b
    again

;; filling starts before the beginning
    rounds
    sub d4, d0, d14
1:  sh d13, p2[d4*2 + 2]        ; fault: index_out_of_bounds
    addi d4, d4, 1
    blti d4, 31, 1b
    again

;; filling a constant
    const p3, fixed
    rounds
    at_last p2, p3
    li d4, 0
1:  sw d13, p2[d4*4]            ; fault: constant_write
    addi d4, d4, 1
    blti d4, 16, 1b
    again
.const
fixed: .object
    .word 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
.endobject

;; copying upwards within one object repeats its first byte
    alloc p3, 0, 64
    li d3, 9
    sb d3, p2[0]
    rounds
    at_last p3, p2
    li d4, 0
1:  lbu d3, p2[d4]
    sb d3, p3[d4 + 1]
    addi d4, d4, 1
    blti d4, 63, 1b
    again
    lbu d3, p2[63]
    expect d3, 9
    pass

;; a comparison stops at the first difference
    alloc p3, 0, 64
    rounds
    sh d14, p3[42]
    li d4, 0
1:  lhu d3, p2[d4*2]
    lhu d5, p3[d4*2]
    bne d3, d5, 2f
    addi d4, d4, 1
    blti d4, 32, 1b
2:  again
    expect d4, 21
    expect d5, 1
    pass

;; equal bytes differ if only one is sign-extended
    rounds
    slli d3, d14, 7
    sb d3, p2[40]
    li d4, 0
1:  lb d3, p2[d4]
    lbu d5, p2[d4]
    bne d3, d5, 2f
    addi d4, d4, 1
    blti d4, 64, 1b
2:  again
    expect d4, 40
    pass

;; a search that finds nothing runs off the end
    li d5, 5
    rounds
    sub d3, d5, d14
    sb d3, p2[63]
    li d4, -1
1:  addi d4, d4, 1
    lbu d3, p2[d4]              ; fault: index_out_of_bounds: the byte at 64
    bne d3, d5, 1b
    again
