; The ways to write an operand.

.alias list, p3
.alias index, d4
.equ NEXT, 1
.equ BELOW, -8

_start:
    lp list, list[NEXT]                 ; makes: lp p3, p3[1]
    lp p2, list[index + NEXT]           ; makes: lp p2, p3[d4 + 1]
    lw d3, list[index*(2 + 2) + 12 - 4] ; makes: lw d3, p3[d4*4 + 8]
    lw d3, list[index - 4 + LATER]      ; makes: lw d3, p3[d4 + 8]
    lw.acq d3, list[8]                  ; makes: lw.acq d3, p3[d0 + 8]
    lw d3, p1[dsix - 8 + 4]             ; makes: lw d3, p1[d2 - 4]
    lw d3, p1[d2 + BELOW]               ; makes: lw d3, p1[d2 - 8]
    lw d3, p1[d2 - LATER]               ; makes: lw d3, p1[d2 - 12]
    lw d3, p1[d2]                       ; makes: lw d3, p1[d2]
    lp p2, p1[psix - 1]                 ; makes: lp p2, p1[d1 - 1]
    lw.raw d3, [d4 - 4]                 ; makes: lw.raw d3, [d4 - 4]
    sp NULL, P3[0] @NEXT                ; makes: sp p0, p3[0] @1
    SYS Write                           ; makes: sys write
    sys 2                               ; makes: sys write
    call "a b"                          ; makes: call a b
    call d3                             ; makes: call d3
    .inst 0xc000_0000, 0                ; makes: 0xc0000000 / 0x0

; A label or an alias may have the name of a system call, a control register or an instruction.
.alias cause, d5
"a b": exit: add:
    getc cause, cause                   ; makes: getc d5, cause
    sys exit                            ; makes: sys exit
.alias index, d6
größe:
    bnez index, größe                   ; makes: bne d6, d0, größe

.equ LATER, 12
