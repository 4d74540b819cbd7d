; Names that are missing, or defined twice. The linker's errors come in the same run as the assembler's.

.equ LIMIT, 10
.equ LIMIT, 5 + 5
.equ LIMIT, 11                  ; error: `LIMIT` is defined twice ... first defined here
.equ OWN, OWN + 1               ; error: in terms of itself
.global helpr                   ; error: did you mean `helper`?
.global .Lhidden                ; error: cannot be global

.macro twice
    nop
inner:                          ; error: a label that is repeated ... in this use of a macro
.endmacro
.macro add                      ; error: built in
.endmacro
.macro TWICE                    ; error: defined twice
.endmacro
.macro one value
.endmacro

_start:
helper:
helper:                         ; error: `helper` is defined twice ... first defined here
    call hepler                 ; error: undefined symbol `hepler` ... did you mean `helper`? ... defined here
    addi d3, d3, LIMTI          ; error: undefined symbol `LIMTI` ... did you mean `LIMIT`?
    j .Lmissing                 ; error: undefined symbol `.Lmissing`
    j 1f                        ; error: no label `1:` after
    j 2b                        ; error: no label `2:` before
    addi d3, d3, helper         ; error: `helper` is an address
    twice
    twice
    one                         ; error: needs an argument for `value`
    one 1, 2                    ; error: too many arguments
.if LATER                       ; error: define it earlier
.endif
.equ LATER, 1
