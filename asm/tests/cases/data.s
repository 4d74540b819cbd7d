; Constant objects.

_start:
    ret

.const
short:      .string "hé", 10            ; holds: 68 c3 a9 0a
escapes:    .string "\t\"\\\0\xff;"     ; holds: 09 22 5c 00 ff 3b
points:     .string "\u00e9\u{1f600}"   ; holds: c3 a9 f0 9f 98 80
pair:       .string "\ud83d\ude00"      ; holds: f0 9f 98 80

pointers:   .object                     ; holds: 00 00 00 02 00 00 00 00 58 00 00 02 07
    .pointers short, null
    .pointers integers
    .byte 7
    .endobject

integers:   .object                     ; holds: 80 ff ff ff 00 00 fe ff ff ff ff ff ff ff
    .byte -128, 255
    .half -1
    .zero 2
    .quad -2
    .endobject

addresses:  .object                     ; holds: 04 00 01 00 00 00 00 02 10 00
    .word _start + 4, short
    .half escapes - short
    .endobject

singles:    .object                     ; holds: 00 00 c0 3f 00 00 00 40 00 00 80 ff 00 00 00 80
    .float 1.5, 2, -inf, -0.0
    .endobject

; Rounding this to a double first would give the single below.
rounded:    .object                     ; holds: 01 00 80 3f 00 00 00 00 00 40 8f 40
    .float 1.00000005960464478
    .double 1e3
    .endobject

wide:       .object                     ; holds: e9 00 3d d8 00 de 00 d8 0a 00
    .utf16 "é😀\ud800", 10
    .endobject
