; Data in the wrong place, or of the wrong size.

_start:
    ret
    .word 1                     ; error: outside any object ... `.inst`
    .string "a"                 ; error: needs `.const`
    .data                       ; error: use `.const`
    .section .text              ; error: the assembler's own

.const
    ret                         ; error: needs `.code`
    .byte 1                     ; error: between `.object` and `.endobject`
    .endobject                  ; error: needs an `.object`
first: .object
    .pointers 4                 ; error: must be `null` or the label
    .pointers _start            ; error: not a constant object
    .pointers inside            ; error: not a constant object
inside:
    .byte 256                   ; error: the range is -128 to 255
    .half -32769                ; error: the range is -32768 to 65535
    .byte first                 ; error: is an address
    .byte "text"                ; error: a string goes in `.ascii`
    .word first - _start        ; error: different sections
    .word elsewhere - first     ; error: two labels of this file
    .float 1e-50                ; error: single precision
    .ascii "\ud800"             ; error: only in `.utf16`
    .ascii "\x1"                ; error: two hexadecimal digits
    .string "a"                 ; error: inside an object, use `.ascii`
    .zero -1                    ; error: does not fit
    .pointers null              ; error: pointers come before its data
    .endobject
second: .object                 ; error: has no `.endobject`

.section notes
    .pointers first             ; error: only a constant object has pointers
