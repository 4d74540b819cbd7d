; Tries to forge a pointer, and is stopped.
;
; No instruction of user mode moves a number into a pointer register: `mov p3, d3` does not assemble. So this
; program tries what works on other machines. It writes an address into an object as data, then reads it back
; as a pointer. In memory that word lies right after the object's one pointer, where pointer 1 would be.

.include "system.s"

.func _start
    alloc p2, 1, 4              ; one pointer, then four bytes of data
    li d3, 0x4000_0000          ; where the heap starts
    sw d3, p2[0]
    print "Loading a number as a pointer...\n"

    lp p3, p2[1]                ; faults: the object knows that it has only one pointer

    print "Forged a pointer.\n"
    exit 0
.endfunc
