; The corners of arithmetic and control flow. `hide` passes a value through memory, so that the JIT cannot
; work the answer out while it compiles.

.macro hide register, value
    li \register, \value
    sw \register, p1[0]
    sb d0, p1[d0 + 8]
    lw \register, p1[d0]
.endmacro

_start:
    addi d2, d2, 16

;; d0 and p0 ignore writes
    addi d0, d0, 5
    alloc p0, 1, 1
    expect d0, 0
    expect_same p0, p3
    pass

;; division rounds towards zero and wraps
    hide d3, -7
    hide d4, 2
    div d5, d3, d4
    expect d5, -3
    rem d5, d3, d4
    expect d5, -1
    divu d5, d3, d4
    expect d5, 0x7fff_fffc
    hide d3, 0x8000_0000
    hide d4, -1
    div d5, d3, d4
    expect d5, 0x8000_0000
    rem d5, d3, d4
    expect d5, 0
    li w0, 1 << 63
    sext w1, d4
    div w2, w0, w1
    expect_wide w2, 1 << 63
    pass

;; dividing by zero faults, even into d0
    remu d0, d3, d4             ; fault: divide_by_zero

;; also in 64 bits
    div w0, w1, w2              ; fault: divide_by_zero

;; shifts take their count modulo the width
    hide d3, -16
    hide d4, 33
    sra d5, d3, d4
    expect d5, -8
    srl d5, d3, d4
    expect d5, 0x7fff_fff8
    sext w0, d3
    sll w1, w0, d4
    expect_wide w1, -16 << 33
    clz d5, d0
    expect d5, 32
    ctz d5, w2
    expect d5, 64
    mulhu w1, w0, w0
    expect_wide w1, -32
    pass

;; there is one NaN
    hide d3, 0xffc1_2345
    fadd d4, d3, d0
    expect d4, 0x7fc0_0000
    fcvt w0, d3
    expect_wide w0, 0x7ff8 << 48
    fdiv w0, w1, w1
    expect_wide w0, 0x7ff8 << 48
    li w2, -1.0
    fsqrt w0, w2
    expect_wide w0, 0x7ff8 << 48
    fneg d4, d3
    expect d4, 0x7fc1_2345
    fle d4, d3, d3
    expect d4, 0
    pass

;; conversions saturate
    li w0, 1e30
    ftoi d3, w0
    expect d3, 0x7fff_ffff
    fneg w0, w0
    ftoi w1, w0
    expect_wide w1, 1 << 63
    hide d4, 0x7fc0_0000
    ftoi d3, d4
    expect d3, 0
    li w0, -2.9
    ftoi d3, w0
    expect d3, -2
    pass

;; a swap stores only what was expected
    li d3, 5
    sw d3, p1[4]
    li d4, 9
    li d5, 4
    cas d5, d4, p1[d0 + 4]
    expect d5, 5
    cas d5, d4, p1[d0 + 4]
    faa d6, d3, p1[d0 + 4]
    expect d6, 9
    lw d6, p1[4]
    expect d6, 14
    pass

;; a switch takes its last row for any larger index
    hide d3, -1
    switch d3, 2
    break
    break
    j 1f
1:  hide d3, 1
    switch d3, 2
    break
    j 2f
    break
2:  pass

;; a jump outside the code
    li d3, 0x200_0000
    j d3                        ; fault: bad_jump

;; a word that is no instruction
    .inst 0                     ; fault: illegal_instruction

;; a trap with no handler
    trap 7                      ; fault: trap: trap 7 has no handler

;; user mode cannot make a pointer
    ptr p2, d3                  ; fault: privileged

;; nor see an address
    addr d3, p2                 ; fault: privileged

;; nor write memory
    sw.raw d0, [d0]             ; fault: privileged

;; nor make a static object
    static p2, d0, d0           ; fault: privileged

;; nor load a query
    set_pcr d0, d0              ; fault: privileged
