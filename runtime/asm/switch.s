; The way from a Java thread into the supervisor and on to the next thread, and the native methods of
; tagfree.vm.Core. docs/threads.md describes the scheduler.
;
; The field `registers` of a tagfree.vm.Task, in p14, is a static object with the thread's registers:
;   pointers  0 to 11 p2 to p13, then `pending` and the stack
;   data      0 to 120 w0 to w15, 128 to 176 d3 to d15, then where the thread goes on

.code

; The handler of every fault, trap and interrupt.
.global _supervisor
.func _supervisor
    addi d2, d2, 4
    sw d15, p1[d2 - 4]
    getc d15, cause
    bgei d15, Cause.TRAP, .Lsave        ; trap, timer or signal
    mov d2, d0
    j _fault
.Lsave:
    push p13
    lp p13, p14[Field.REGISTERS]
    sp p2, p13[0]
    sp p3, p13[1]
    sp p4, p13[2]
    sp p5, p13[3]
    sp p6, p13[4]
    sp p7, p13[5]
    sp p8, p13[6]
    sp p9, p13[7]
    sp p10, p13[8]
    sp p11, p13[9]
    sp p12, p13[10]
    sw d3, p13[128]
    sw d4, p13[132]
    sw d5, p13[136]
    sw d6, p13[140]
    sw d7, p13[144]
    sw d8, p13[148]
    sw d9, p13[152]
    sw d10, p13[156]
    sw d11, p13[160]
    sw d12, p13[164]
    sw d13, p13[168]
    sw d14, p13[172]
    sd w0, p13[0]
    sd w1, p13[8]
    sd w2, p13[16]
    sd w3, p13[24]
    sd w4, p13[32]
    sd w5, p13[40]
    sd w6, p13[48]
    sd w7, p13[56]
    sd w8, p13[64]
    sd w9, p13[72]
    sd w10, p13[80]
    sd w11, p13[88]
    sd w12, p13[96]
    sd w13, p13[104]
    sd w14, p13[112]
    sd w15, p13[120]
    lp p2, p1[d1 - 1]
    sp p2, p13[11]
    getc.p p2, pending
    sp p2, p13[Saved.PENDING]
    getc.p p2, user_stack
    sp p2, p13[Saved.STACK]
    lw d3, p1[d2 - 4]
    sw d3, p13[176]
    getc d3, epc
    sw d3, p13[Saved.PC]
    setc.p pending, p0
    mov p3, p0                          ; A core that goes idle must keep nothing of the thread's alive.
    mov p4, p0
    mov p5, p0
    mov p6, p0
    mov p7, p0
    mov p8, p0
    mov p9, p0
    mov p10, p0
    mov p11, p0
    mov p12, p0
    mov d1, d0
    mov d2, d0
    j run_next
.endfunc

; Where the other cores start, with the static fields in p2.
.func start_core
    mov p15, p2
    la d3, _supervisor
    setc vector, d3
    j run_next
.endfunc

; Asks the scheduler which thread follows the one in p14, and runs it.
.func run_next
    mov p2, p14
    call tagfree.vm.Scheduler.interrupt
    mov p14, p2
    lp p13, p14[Field.REGISTERS]
    lp p2, p13[Saved.PENDING]
    setc.p pending, p2
    lp p2, p13[Saved.STACK]
    setc.p user_stack, p2
    lw d3, p13[Saved.PC]
    setc epc, d3
    lw d3, p13[128]
    lw d4, p13[132]
    lw d5, p13[136]
    lw d6, p13[140]
    lw d7, p13[144]
    lw d8, p13[148]
    lw d9, p13[152]
    lw d10, p13[156]
    lw d11, p13[160]
    lw d12, p13[164]
    lw d13, p13[168]
    lw d14, p13[172]
    lw d15, p13[176]
    ld w0, p13[0]
    ld w1, p13[8]
    ld w2, p13[16]
    ld w3, p13[24]
    ld w4, p13[32]
    ld w5, p13[40]
    ld w6, p13[48]
    ld w7, p13[56]
    ld w8, p13[64]
    ld w9, p13[72]
    ld w10, p13[80]
    ld w11, p13[88]
    ld w12, p13[96]
    ld w13, p13[104]
    ld w14, p13[112]
    ld w15, p13[120]
    lp p2, p13[0]
    lp p3, p13[1]
    lp p4, p13[2]
    lp p5, p13[3]
    lp p6, p13[4]
    lp p7, p13[5]
    lp p8, p13[6]
    lp p9, p13[7]
    lp p10, p13[8]
    lp p11, p13[9]
    lp p12, p13[10]
    lp p13, p13[11]
    eret
.endfunc

; Gives a place for registers in p2, without a stack.
.global _new_registers
.func _new_registers
    movi d5, Saved.POINTERS
    movi d6, Saved.BYTES
    static p2, d5, d6
    ret
.endfunc

; Object newRegisters(int pointers, int bytes)
.global tagfree.vm.Core.newRegisters
.func tagfree.vm.Core.newRegisters
    stack p3, d3, d4
    call _new_registers
    sp p3, p2[Saved.STACK]
    ret
.endfunc

; void reset(Object registers, int address)
.global tagfree.vm.Core.reset
.func tagfree.vm.Core.reset
    sw d3, p2[Saved.PC]
    movi d3, Saved.STACK
.Lnull_next:
    addi d3, d3, -1
    sp p0, p2[d3]
    bnez d3, .Lnull_next
    ret
.endfunc

; void leave()
.global tagfree.vm.Core.leave
.func tagfree.vm.Core.leave
    mov d1, d0
    mov d2, d0
    trap 0
.endfunc

; int number()
.global tagfree.vm.Core.number
.func tagfree.vm.Core.number
    getc d3, core
    ret
.endfunc

; boolean wasTrap()
.global tagfree.vm.Core.wasTrap
.func tagfree.vm.Core.wasTrap
    getc d3, cause
    addi d3, d3, -Cause.TRAP
    sltui d3, d3, 1
    ret
.endfunc

; void setTimer(int ticks)
.global tagfree.vm.Core.setTimer
.func tagfree.vm.Core.setTimer
    setc timer, d3
    ret
.endfunc

; void idle()
.global tagfree.vm.Core.idle
.func tagfree.vm.Core.idle
    wait
    ret
.endfunc

; void signal(int core)
.global tagfree.vm.Core.signal
.func tagfree.vm.Core.signal
    signal d3
    ret
.endfunc

; void start(int core)
.global tagfree.vm.Core.start
.func tagfree.vm.Core.start
    la d4, start_core
    start d3, d4, p15
    ret
.endfunc

; int staticTop()
.global tagfree.vm.Core.staticTop
.func tagfree.vm.Core.staticTop
    getc d3, static_top
    ret
.endfunc

; These store only to a thread's saved registers, which are a static object and so need no write barrier.
.section .tagfree.no_barriers
    .word _supervisor, tagfree.vm.Core.newRegisters, tagfree.vm.Core.reset
