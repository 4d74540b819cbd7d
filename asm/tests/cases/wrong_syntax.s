; Lines that are not well formed. One run reports them all.

_start:
    aloc p2, 1, 1               ; error: unknown instruction `aloc` ... did you mean `alloc`?
    .glbal _start               ; error: unknown directive ... did you mean `.global`?
    jal _start                  ; error: use `call`
    print_int d3                ; error: .include "system.s"
loop add d3, d3, d3             ; error: a label ends with `:`
d3: nop                         ; error: `d3` is a register
    add d3 d4, d5               ; error: is a comma missing
    add d3, d4,                 ; error: lacks an operand
    addi d3, d3, #4             ; error: a number needs no `#`
    ret // done                 ; error: a comment starts with `;`
    lw d3, 4(p2)                ; error: is written `p3[8]`
    lw d3, p2[4                 ; error: a `]` is missing
    movi d3, (1 + 2             ; error: a `)` is missing
    movi d3, 12ab               ; error: not a number
    movi d3, 0x1_0000_0000_0000_0000 ; error: does not fit in 64 bits
    .equ SIZE, 12ab             ; error: not a number
    li w3, 1e999                ; error: beyond the range
    movi d3, 'ab'               ; error: one character
    movi d3, −1                 ; error: U+2212 ... a plain hyphen
    call “name”                 ; error: a straight quote
    call "name                  ; error: not closed
    call "a\qb"                 ; error: unknown escape `\q`
    movi d3, \n                 ; error: not a parameter
    movi d3, 1 / 0              ; error: division by zero
    movi d3, 1 << 65            ; error: a shift must be by 0 to 64
    li d3, 1.0 + 1              ; error: no arithmetic on floating-point
    .endif                      ; error: needs an `.if`
    .endmacro                   ; error: needs a `.macro`
    .endfunc                    ; error: needs a `.func`
    .loc 1 1                    ; error: needs a `.file 1`
    .error "not today"          ; error: not today
.func open                      ; error: has no `.endfunc`
