; The stack is an object whose attributes are d1 and d2.

_start:
    alloc p2, 0, 4
    push p2
    push p0
    addi d2, d2, 8

;; both ways of indexing reach the same places
    li d3, 77
    sw d3, p1[d2 - 4]
    lw d4, p1[4]
    expect d4, 77
    lp p3, p1[d1 - 2]
    lp p4, p1[0]
    expect_same p3, p2
    expect_same p4, p2
    pi d3, p1
    expect d3, 2
    delta d3, p1
    expect d3, 8
    pass

;; a popped pointer is out of bounds
    addi d1, d1, -1
    lp p3, p1[1]                ; fault: index_out_of_bounds: pointer 1 of the stack with π = 1 and δ = 8

;; nothing is below the bottom
    lp p3, p1[d1 - 3]           ; fault: index_out_of_bounds: pointer -1 of the stack

;; nothing is above the top
    ld w0, p1[d2 - 4]           ; fault: index_out_of_bounds

;; adding cannot raise psix
    addi d1, d1, 1              ; fault: psix_increment

;; nor can wrapping
    addi d1, d1, -3             ; fault: psix_increment

;; nor a load
    li d3, 3
    sw d3, p2[0]
    lw d1, p2[0]                ; fault: psix_increment

;; nor an atomic
    li d3, 3
    sw d3, p2[0]
    faa d1, d3, p2[d0]          ; fault: psix_increment

;; nor floating point
    itof d1, d1                 ; fault: psix_increment

;; nor a query
    delta d1, p2                ; fault: psix_increment

;; dsix stays within the capacity
    li d3, 2 << 20
    mov d2, d3
    sw d0, p1[d2 - 4]
    addi d2, d2, 1              ; fault: stack_overflow

;; dsix does not go below zero
    addi d2, d2, -9             ; fault: stack_overflow

;; pushes end at the capacity
1:  push p2                     ; fault: stack_overflow
    j 1b

;; endless recursion ends at the capacity
1:  call 1b                     ; fault: stack_overflow

;; deep recursion comes back
    li d3, 200_000
    call sum
    expect d4, (200_000 * 200_001 / 2) & 0xffff_ffff
    pass
sum:
    beqz d3, 1f
    addi d2, d2, 4
    sw d3, p1[d2 - 4]
    addi d3, d3, -1
    call sum
    lw d3, p1[d2 - 4]
    addi d2, d2, -4
    add d4, d4, d3
1:  ret

;; a return address may be changed, but only to an instruction
    call 1f
    break
2:  li d3, 0x1_0002
    sw d3, p1[d2 - 4]
    ret                         ; fault: bad_jump: no instruction is at 0x10002
1:  la d3, 2b
    sw d3, p1[d2 - 4]
    ret

;; p1 cannot be copied
    .inst 0x00c0_0013           ; fault: stack_register

;; p1 cannot be overwritten
    .inst 0x00c0_0021           ; fault: stack_register

;; p1 cannot be pushed
    .inst 0x0200_0001           ; fault: stack_register

;; p1 cannot be stored
    .inst 0x04c0_0021           ; fault: stack_register
