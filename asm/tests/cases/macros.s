; Macros, repetition and conditional assembly.

.macro copy to, from, via=d15
    lw \via, \from
    sw \via, \to
.endmacro

.macro double register, value
    movi \register, \value * 2
.endm

.macro skip_if_zero register, statement
    beqz \register, 1f
    \statement
1:
.endmacro

.macro spin
.Lagain:
    j .Lagain
.endmacro

.macro count_down n
    .if \n > 0
        trap \n
        count_down \n - 1
    .endif
.endmacro

.macro sign n
    .if \n < 0
        movi d3, -1
    .elseif \n == 0
        movi d3, 0
    .else
        movi d3, 1
    .endif
.endmacro

_start:
    copy p2[0], p3[d4*4 + 8]    ; makes: lw d15, p3[d4*4 + 8] / sw d15, p2[0]
    COPY p2[0], p3[4], d9       ; makes: lw d9, p3[4] / sw d9, p2[0]
    double d3, 1 + 2            ; makes: movi d3, 6
    count_down 3                ; makes: trap 3 / trap 2 / trap 1
    sign -5                     ; makes: movi d3, -1
    sign 0                      ; makes: movi d3, 0
    sign 5                      ; makes: movi d3, 1

; The macro's label 1 is not the caller's.
    j 1f                        ; makes: j far
    skip_if_zero d3, j 1f       ; makes: beq d3, d0, near / j far
near:
    spin                        ; makes: j near
again:
    spin                        ; makes: j again
far:
1:  j 1b                        ; makes: j far

.set i, 0
.rept 3
    trap i * i                  ; makes: trap 0 / trap 1 / trap 4
    .set i, i + 1
.endrept

.ifdef nowhere
    this isn't assembly # at all
    .if nowhere
    .else
        ret                     ; makes: nothing
    .endif
.else
    ret                         ; makes: ret
.endif

.alias result, d3
.ifsame result, D3
    break                       ; makes: break
.endif
