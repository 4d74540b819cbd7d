; Pseudo-instructions.

_start:
    nop                         ; makes: addi d0, d0, 0
    mov d3, d4                  ; makes: addi d3, d4, 0
    mov p2, null                ; makes: mov p2, p0
    mov d3, 5                   ; makes: movi d3, 5
    neg d3, d4                  ; makes: sub d3, d0, d4
    not d3, d4                  ; makes: xori d3, d4, -1
    neg w1, w2                  ; makes: movi w1, 0 / sub w1, w1, w2
    not w1, w2                  ; makes: movi w1, -1 / xor w1, w1, w2
    push d3                     ; makes: addi d2, d2, 4 / sw d3, p1[d2 - 4]
    push w3                     ; makes: addi d2, d2, 8 / sd w3, p1[d2 - 8]
    pop d3                      ; makes: lw d3, p1[d2 - 4] / addi d2, d2, -4
    pop w3                      ; makes: ld w3, p1[d2 - 8] / addi d2, d2, -8
    pop p3 @2                   ; makes: lp p3, p1[d1 - 1] @2 / addi d1, d1, -1 @2
    bgt d3, d4, _start          ; makes: blt d4, d3, _start
    ble w3, w4, _start          ; makes: bge w4, w3, _start
    bgtu d3, d4, _start         ; makes: bltu d4, d3, _start
    bleu d3, d4, _start         ; makes: bgeu d4, d3, _start
    beqz p3, _start             ; makes: beq p3, p0, _start
    bnez d3, _start             ; makes: bne d3, d0, _start
    bltz d3, _start             ; makes: blt d3, d0, _start
    bgez d3, _start             ; makes: bge d3, d0, _start
    bgtz d3, _start             ; makes: blt d0, d3, _start
    blez d3, _start             ; makes: bge d0, d3, _start
    li d3, 0xffff_ffff          ; makes: movi d3, -1
    li d3, 0x8000_0000          ; makes: lui d3, 131072
    li d3, 0x20001              ; makes: lui d3, 8 / ori d3, d3, 1
    li d3, -1.0                 ; makes: lui d3, 196096
    li w3, 1.0                  ; makes: movi w3, 1023 / slli w3, w3, 52
    li w3, 0x7fff_ffff_ffff_ffff ; makes: movi w3, -2 / srli w3, w3, 1
    la d3, _start + 8 @1        ; makes: lui d3, 4 @1 / ori d3, d3, 8 @1
    const p2, second            ; makes: const p2, second

.const
first:  .string "a"
second: .string "b"
