; A pre-emptive kernel with two user tasks that allocate.
;
;     tagfree run samples/asm/kernel.s --heap 256k
;
; Each task has a user stack and a kernel stack. The handler saves the task on its kernel stack, so switching
; tasks is switching kernel stacks. Stacks are static objects: the collector finds and updates the pointers
; saved on them with no help from the kernel.

.include "system.s"

.equ SLICE, 1500                ; instructions between two timer interrupts
.equ TIMER, 17                  ; values of `cause`
.equ TRAP, 16

; A kernel stack holds the shared queue at the bottom, and above it the task as `save` leaves it. The tasks
; here use only d3 to d9 and p2 to p5; a general kernel would save all three register files.
.equ QUEUE, 0

.macro save
    push p2
    push p3
    push p4
    push p5
    getc.p p2, user_stack
    push p2
    getc.p p2, pending          ; the object of an `alloc` that the interrupt suspended
    push p2
    addi d2, d2, 32
    sw d3, p1[0]
    sw d4, p1[4]
    sw d5, p1[8]
    sw d6, p1[12]
    sw d7, p1[16]
    sw d8, p1[20]
    sw d9, p1[24]
    getc d3, epc
    sw d3, p1[28]
.endmacro

_boot:
    la d3, handler
    setc vector, d3
    li d3, 1
    static p6, d3, d0           ; the queue: the kernel stack of the task that waits, or null
    la d7, list_task
    call make_task
    sp p2, p6[0]
    la d7, array_task
    call make_task
    swstack p0, p2
    mov p6, p0                  ; a task must not be handed the kernel's objects
    j resume

; Gives in p2 a kernel stack that looks as if its task had been interrupted at d7. Takes the queue in p6.
.func make_task
    li d3, 64
    li d4, 256
    stack p2, d3, d4
    setc.p user_stack, p2
    setc epc, d7
    stack p2, d3, d4
    swstack p7, p2
    mov p2, p0
    push p6
    save
    swstack p2, p7
    mov p7, p0
    ret
.endfunc

handler:
    save
    lp p2, p1[QUEUE]
    lp p3, p2[0]
    getc d3, cause
    beqi d3, TRAP, task_ended
    bnei d3, TIMER, task_faulted
    beqz p3, resume
    swstack p3, p3
    sp p3, p2[0]
resume:
    li d3, SLICE
    setc timer, d3
    lw d3, p1[28]
    setc epc, d3
    lw d3, p1[0]
    lw d4, p1[4]
    lw d5, p1[8]
    lw d6, p1[12]
    lw d7, p1[16]
    lw d8, p1[20]
    lw d9, p1[24]
    addi d2, d2, -32
    pop p2
    setc.p pending, p2
    pop p2
    setc.p user_stack, p2
    pop p5
    pop p4
    pop p3
    pop p2
    eret

task_faulted:
    print "kernel: a task faulted, with cause "
    print_int d3
    print "\n"
task_ended:
    beqz p3, 1f
    sp p0, p2[0]
    li d1, 0                    ; what the task held is garbage now
    swstack p0, p3
    j resume
1:  print "kernel: both tasks have ended\n"
    exit

; Builds a list of 1 to 2000, and adds it up. Three times.
list_task:
    li d9, 3
1:  mov p3, p0
    li d7, 2000
2:  alloc p4, 1, 4
    sp p3, p4[0]
    sw d7, p4[0]
    mov p3, p4
    addi d7, d7, -1
    bnez d7, 2b
3:  lw d8, p3[0]
    add d7, d7, d8
    lp p3, p3[0]
    bnez p3, 3b
    print "list:  the sum is "
    print_int d7
    print "\n"
    addi d9, d9, -1
    bnez d9, 1b
    trap 0

; Allocates arrays so large that the timer often interrupts the `alloc` itself.
array_task:
    li d9, 3
1:  li d7, 200
    li d8, 5000
2:  alloc p3, d8, d0
    addi d7, d7, -1
    bnez d7, 2b
    pi d7, p3
    print "array: the last of 200 has "
    print_int d7
    print " pointers\n"
    addi d9, d9, -1
    bnez d9, 1b
    trap 0
