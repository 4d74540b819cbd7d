; Operands that fit no form, or whose numbers do not fit their bits.

.alias count, d5

_start:
    addi d3, d3, 99999          ; error: 99999 does not fit: the range is -8192 to 8191 ... use `add`
    addi d3, d3, BIG            ; error: 8192 does not fit
    ori d3, d3, -1              ; error: the range is 0 to 16383
    slli d3, d3, 32             ; error: the range is 0 to 31
    movi d3, 1 << 17            ; error: `li` loads any constant
    li d3, 1 << 32              ; error: the range is -2147483648 to 4294967295
    li w3, -(1 << 63) - 1       ; error: does not fit
    li d3, 1e39                 ; error: single precision
    li w3, _start               ; error: `_start` is an address
    alloc p2, 256, 0            ; error: put π and δ in data registers
    lw d3, p2[d4 - 4]           ; error: -4 does not fit
    lw d3, p2[d4*3]             ; error: must be 1, 2, 4 or 8
    lp p3, p2[d4*4]             ; error: indexed in pointers
    ret @4                      ; error: the range is 0 to 3
    sp d4, p3[0]                ; error: `d4` is a data register, but `sp` needs a pointer ... use `sw`
    lw p4, p3[0]                ; error: use `lp`
    lw d3, d4[0]                ; error: an object is reached through a pointer register
    lw d3, p2[w4]               ; error: an index is a data register
    mov p2, d3                  ; error: pointers and numbers never mix
    mov w2, d3                  ; error: use `sext`
    add d3, d4, w5              ; error: `w5` is a wide register ... `trunc`
    add d3, d4, 5               ; error: use `addi`
    addi d3, d4, d5             ; error: use `add`
    div d3, d4, 5               ; error: load it into a register
    la p2, _start               ; error: `const` makes a pointer
    add d3, d4                  ; error: `add` takes 3 operands, not 2 ... `add d, d, d` or `add w, w, w`
    add d3, d4, d16             ; error: the registers are d0 to d15
    add d3, d4, cuont           ; error: did you mean `count`?
    neg w1, w1                  ; error: two different wide registers
    sys wirte                   ; error: not a system call ... did you mean `write`?
    sys 200                     ; error: not a system call
    getc d3, pending            ; error: not a control register
    addi d3, d3, 1.5            ; error: expected an integer
    j text                      ; error: not the address of an instruction
    j _start + 2                ; error: not the address of an instruction
    const p2, _start            ; error: not a constant object
    const p2, text + 8          ; error: `text + 8` is not a constant object

    switch d3, 3
    li d3, 0x12345678           ; error: a row of a `switch` must be one
    beqi d3, 0, . + 4000        ; error: 1000 instructions away: the range is -512 to 511
    nop
    li d3, 0x12345678

.equ BIG, 8192
.const
text: .string "text"
