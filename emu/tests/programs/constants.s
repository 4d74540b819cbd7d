; Constant objects can be read, and no more.

.const
outer: .object
    .pointers inner, null
    .word 4, 4, 0x4000_0000     ; looks like an object that points into the heap
.endobject
inner: .string "abc"

.code
_start:
    const p2, outer

;; they point to each other
    lp p3, p2[0]
    lbu d3, p3[2]
    expect d3, 'c'
    la d4, inner
    const p4, d4
    expect_same p3, p4
    pass

;; data cannot be stored
    sw d0, p2[0]                ; fault: constant_write

;; a pointer cannot be stored, whatever the index
    sp p0, p2[9]                ; fault: constant_write

;; a swap that would fail is still a write
    li d3, 99
    cas d3, d0, p2[d0]          ; fault: constant_write

;; a system call cannot read into one
    li d5, 1
    sys read                    ; fault: constant_write

;; their bounds hold
    lw d3, p2[12]               ; fault: index_out_of_bounds: 4 bytes at 12 of a constant object

;; the middle of one is not an object
    la d3, outer + 16
    const p3, d3                ; fault: bad_constant

;; the heap is not constant
    alloc p3, 0, 0
    li d3, 0x401f_fff8
    const p3, d3                ; fault: bad_constant: no constant object starts at 0x401ffff8

;; nor is code
    la d3, _start
    const p3, d3                ; fault: bad_constant
