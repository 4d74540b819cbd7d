; Constant expressions, and the names that stand in them.

.equ SIZE, 4
WORDS = SIZE * 2

_start:
    movi d3, 1 + 2 * 3                  ; makes: movi d3, 7
    movi d3, (1 + 2) * 3                ; makes: movi d3, 9
    movi d3, 10 - 3 - 2                 ; makes: movi d3, 5
    movi d3, -7 / 2                     ; makes: movi d3, -3
    movi d3, -7 % 2                     ; makes: movi d3, -1
    movi d3, 1 << 2 + 1                 ; makes: movi d3, 8
    movi d3, -16 >> 2                   ; makes: movi d3, -4
    movi d3, 1 | 6 ^ 12 & 5             ; makes: movi d3, 3
    movi d3, ~0xf + !0 + !5             ; makes: movi d3, -15
    movi d3, 1 < 2 == 3 >= 3            ; makes: movi d3, 1
    movi d3, 1 || 0 && 0                ; makes: movi d3, 1
    movi d3, 0B1010_0101 + 0o17 + 010   ; makes: movi d3, 190
    movi d3, 100_000                    ; makes: movi d3, 100000
    movi d3, 'a' - 'A' + '\n'           ; makes: movi d3, 42
    movi d3, ';' + '"' + '\''           ; makes: movi d3, 132
    movi d3, 'π'                        ; makes: movi d3, 960
    movi d3, WORDS + LATER              ; makes: movi d3, 29
    alloc p2, LATER, LATEST             ; makes: alloc p2, 21, 20
    beqi d3, LATER, _start              ; makes: beqi d3, 21, _start
    li d3, LATER                        ; makes: movi d3, 21
    li d3, text_end - text_start        ; makes: movi d3, 5
here:
    movi d3, (there - here) / 4         ; makes: movi d3, 5
    li d3, there - here                 ; makes: lui d3, 0 / ori d3, d3, 20
    li w3, here - there                 ; makes: movi w3, -1 / shin w3, 65516
there:
    j . - 20                            ; makes: j here
    j here + 20                         ; makes: j there
    j 0x10000                           ; makes: j _start

; A use keeps the value that a variable had then, even if the rest of it must wait.
.set count, 1
    movi d3, count + LATER              ; makes: movi d3, 22
.set count, count + 1
    movi d3, count + LATER              ; makes: movi d3, 23

.equ LATER, LATEST + 1
.equ LATEST, 20

.const
    .object
text_start:
    .ascii "hello"
text_end:
    .endobject
