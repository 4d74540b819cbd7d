; No access leaves its area.

_start:
    alloc p2, 3, 16

;; the last byte and the last pointer can be reached
    li d3, -2
    sb d3, p2[15]
    lb d4, p2[15]
    expect d4, -2
    lbu d4, p2[15]
    expect d4, 254
    sp p2, p2[2]
    li d5, 1
    lp p3, p2[d5 + 1]
    expect_same p3, p2
    pi d4, p2
    expect d4, 3
    delta d4, p2
    expect d4, 16
    pass

;; data does not reach the pointers
    sp p2, p2[2]
    ld w0, p2[0]
    expect_wide w0, 0
    pass

;; a word that ends past the data
    lw d3, p2[13]               ; fault: index_out_of_bounds: 4 bytes at 13 of an object with π = 3 and δ = 16

;; a pointer past the pointers
    lp p3, p2[3]                ; fault: index_out_of_bounds: pointer 3 of an object with π = 3 and δ = 16

;; index -1 does not wrap to the word before the displacement
    li d3, -1
    lw d4, p2[d3*4 + 8]         ; fault: index_out_of_bounds

;; nor in the pointer area
    li d3, -1
    sp p2, p2[d3 + 1]           ; fault: index_out_of_bounds

;; scaling does not wrap
    li d3, 0x2000_0000
    sd w0, p2[d3*8]             ; fault: index_out_of_bounds

;; nor the scaling of a pointer's index
    li d3, 0x4000_0000
    lp p3, p2[d3]               ; fault: index_out_of_bounds

;; the width does not wrap
    li d3, -2
    lw d4, p2[d3]               ; fault: index_out_of_bounds

;; an atomic is checked
    li d3, 4
    faa d4, d3, p2[d3*4]        ; fault: index_out_of_bounds

;; a system call's buffer is checked
    li d3, 1
    li d4, -1
    li d5, 2
    sys write                   ; fault: index_out_of_bounds

;; even an empty one, against null
    mov p2, p0
    sys write                   ; fault: null_pointer

;; null has no words
    lw d3, p0[0]                ; fault: null_pointer

;; null has no attributes
    delta d3, p3                ; fault: null_pointer

;; null comes before the index and the write
    li d3, -1
    sw d3, p3[d3]               ; fault: null_pointer

;; the size of an object does not wrap
    li d3, 0x4000_0000
    alloc p3, d3, d0            ; fault: out_of_memory: no object can be larger

;; nor does the sum of its areas
    li d3, 1
    li d4, -4
    alloc p3, d3, d4            ; fault: out_of_memory

;; an object larger than the heap
    li d3, 3_000_000
    alloc p3, d0, d3            ; fault: out_of_memory: there is no room for an object of 3000008 bytes

;; new objects are clear, however often the memory is reused
    li d6, 400
1:  muli d4, d6, 37
    alloc p3, d6, d4
    addi d5, d6, -1
    lp p4, p3[d5]
    expect_same p4, p0
    lp p4, p3[0]
    expect_same p4, p0
    sp p3, p3[0]
    sp p3, p3[d5]
2:  addi d4, d4, -1
    lbu d7, p3[d4]
    expect d7, 0
    sb d6, p3[d4]
    bnez d4, 2b
    addi d6, d6, -1
    bnez d6, 1b
    pass
