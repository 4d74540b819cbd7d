; Builds a linked list a thousand times over and sums the last one. Each list but the last becomes garbage.
; Nothing here frees memory or tells the collector anything. Try it with `--heap 64k --stats stats.json`.

.include "system.s"

.equ ROUNDS, 1000
.equ LENGTH, 1000

; A node has one pointer and four bytes of data.
.equ NEXT, 0
.equ VALUE, 0

.func _start
    .alias rounds_left, d8
    li rounds_left, ROUNDS
1:  li d3, LENGTH
    call build
    addi rounds_left, rounds_left, -1
    bnez rounds_left, 1b

    call sum
    print "The sum of 1 to "
    print_int LENGTH
    print " is "
    print_int d3
    print_char '\n'
    exit 0
.endfunc

; Gives in p2 a new list of the numbers from 1 to d3.
.func build
    .alias list, p2
    .alias node, p3
    mov list, null
1:  alloc node, 1, 4
    sp list, node[NEXT]
    sw d3, node[VALUE]
    mov list, node
    addi d3, d3, -1
    bnez d3, 1b
    ret
.endfunc

; Gives in d3 the sum of the list in p2.
.func sum
    .alias node, p2
    li d3, 0
1:  beqz node, 2f
    lw d4, node[VALUE]
    add d3, d3, d4
    lp node, node[NEXT]
    j 1b
2:  ret
.endfunc
