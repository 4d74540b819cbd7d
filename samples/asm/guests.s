; A hotel's list of guests, with a bug that docs/tutorial.md hunts down.

.include "system.s"

.equ NEXT, 0                    ; a guest's pointers
.equ NAME, 1
.equ ROOM, 0                    ; and data

.const
ada:    .string "Ada"
grace:  .string "Grace"
alan:   .string "Alan"

.macro check_in name, room      ; adds to the front of the list in p2
    alloc p3, 2, 4
    sp p2, p3[NEXT]
    const p2, \name
    sp p2, p3[NAME]
    li d3, \room
    sw d3, p3[ROOM]
    mov p2, p3
.endmacro

.code
.func _start
    check_in alan, 103
    check_in grace, 102
    check_in ada, 101
    li d3, 103
    call check_out
    sys collect
    call print_guests
    exit 0
.endfunc

; Removes the guest of room d3, who is not the first, from the list in p2.
.func check_out
    mov p4, p2
1:  mov p3, p4                  ; the guest before
    lp p4, p3[NEXT]             ; the guest in question
    lw d4, p4[ROOM]
    bne d4, d3, 1b
    lp p5, p4[NEXT]
    sp p5, p3[NEXT]
    sp null, p3[NAME]           ; forget who it was
    ret
.endfunc

; Prints the list in p2.
.func print_guests
    mov p3, p2
1:  lp p4, p3[NAME]
    delta d3, p4
    print_object p4
    print " has a name of "
    print_int d3
    print " letters\n"
    lp p3, p3[NEXT]
    bnez p3, 1b
    ret
.endfunc
