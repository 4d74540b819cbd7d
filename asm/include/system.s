; Macros for input and output. The assembler has this file built in: `.include "system.s"`.
;
; Each macro leaves every register as it found it, but for the one that it reads into. A value is a data
; register or a constant. The macros that need a buffer allocate one.

.equ STDIN, 0
.equ STDOUT, 1
.equ STDERR, 2

; What `sys open` takes in d3, summed.
.equ OPEN_READ, 1
.equ OPEN_WRITE, 2
.equ OPEN_CREATE, 4
.equ OPEN_TRUNCATE, 8
.equ OPEN_APPEND, 16
.equ OPEN_NEW, 32

; Saves the registers of a system call, and puts a value in d3.
.macro system.enter value
    addi d2, d2, 16
    sw d3, p1[d2 - 16]
    sw d4, p1[d2 - 12]
    sw d5, p1[d2 - 8]
    sw d6, p1[d2 - 4]
    .ifsame \value, d2
        addi d3, d2, -16
    .else
        mov d3, \value
    .endif
    push p2
.endmacro

.macro system.leave
    pop p2
    lw d3, p1[d2 - 16]
    lw d4, p1[d2 - 12]
    lw d5, p1[d2 - 8]
    lw d6, p1[d2 - 4]
    addi d2, d2, -16
.endmacro

; Writes the data area of p2, from byte d4 on.
.macro system.write_rest file
    delta d5, p2
    sub d5, d5, d4
    li d3, \file
    sys write
.endmacro

; Reads one byte into d3 through the buffer p2, or -1 at the end of the input.
.macro system.read_byte
    li d3, STDIN
    li d4, 0
    li d5, 1
    sys read
    mov d4, d3
    li d3, -1
    blez d4, 1f
    lbu d3, p2[0]
1:
.endmacro

; Ends the run.
.macro exit status=0
    mov d3, \status
    sys exit
.endmacro

; Prints the data area of an object.
.macro print_object object, file=STDOUT
    system.enter 0
    mov p2, \object
    li d4, 0
    system.write_rest \file
    system.leave
.endmacro

; Prints a string literal.
.macro print text, file=STDOUT
    .const
1:  .string \text
    .code
    system.enter 0
    const p2, 1b
    li d4, 0
    system.write_rest \file
    system.leave
.endmacro

; Prints the low byte of a value.
.macro print_char value, file=STDOUT
    system.enter \value
    alloc p2, 0, 1
    sb d3, p2[0]
    li d4, 0
    system.write_rest \file
    system.leave
.endmacro

; Prints a signed value in decimal.
.macro print_int value, file=STDOUT
    system.enter \value
    alloc p2, 0, 11             ; a sign and ten digits, filled from the end
    li d4, 11
    mov d6, d3
    bgez d6, 1f
    neg d6, d6                  ; unsigned from here on, so the lowest number is right too
1:  li d5, 10
    remu d5, d6, d5
    addi d5, d5, '0'
    addi d4, d4, -1
    sb d5, p2[d4]
    li d5, 10
    divu d6, d6, d5
    bnez d6, 1b
    bgez d3, 2f
    li d5, '-'
    addi d4, d4, -1
    sb d5, p2[d4]
2:  system.write_rest \file
    system.leave
.endmacro

; Reads a byte into a data register, or -1 at the end of the input.
.macro read_char register
    addi d2, d2, 4              ; the result, which must outlast the registers being restored
    system.enter 0
    alloc p2, 0, 1
    system.read_byte
    sw d3, p1[d2 - 20]
    system.leave
    pop \register
.endmacro

; Skips spaces and line ends, then reads a decimal number and the byte after it. With no digits it gives 0.
.macro read_int register
    addi d2, d2, 4              ; the sign, and then the result
    system.enter 1
    sw d3, p1[d2 - 20]
    alloc p2, 0, 1
    li d6, 0
1:  system.read_byte
    bltui d3, ' ' + 1, 1b
    bnei d3, '-', 3f
    li d3, -1
    sw d3, p1[d2 - 20]
2:  system.read_byte
3:  addi d3, d3, -'0'
    bgeui d3, 10, 4f
    muli d6, d6, 10
    add d6, d6, d3
    j 2b
4:  lw d3, p1[d2 - 20]
    mul d3, d3, d6
    sw d3, p1[d2 - 20]
    system.leave
    pop \register
.endmacro
