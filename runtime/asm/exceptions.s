; Java's exceptions: making them from faults, finding their handlers, and taking stack traces.
; Nothing here needs room on the thread's stack, which may be full. docs/java-abi.md has the frame table.
; p14 holds the thread's tagfree.vm.Context.

.code

; Entered in supervisor mode. Saves the registers, which a handler in the faulting function may need, and
; goes on in user mode at `raise`.
.global _fault
.func _fault
    beq p14, p0, .Lfatal
    getc d15, cause
    beqi d15, Cause.NULL_POINTER, .Ljava_fault
    beqi d15, Cause.DIVIDE_BY_ZERO, .Ljava_fault
    beqi d15, Cause.OUT_OF_MEMORY, .Ljava_fault
    beqi d15, Cause.STACK_OVERFLOW, .Ljava_fault
    bnei d15, Cause.INDEX_OUT_OF_BOUNDS, .Lfatal
    getc.p p13, fault_object
    bnez p13, .Ljava_fault              ; Else the stack is not as the code takes it to be, and cannot be unwound.
.Lfatal:
    setc vector, d0                     ; The instruction faults again, and the machine reports it.
    eret
.Ljava_fault:
    lw d15, p14[Field.FAULT_ADDRESS]
    bnez d15, .Lsecond_fault
    lp p13, p14[Field.FAULT_POINTERS]
    sp p2, p13[0] @1
    sp p3, p13[1] @1
    sp p4, p13[2] @1
    sp p5, p13[3] @1
    sp p6, p13[4] @1
    sp p7, p13[5] @1
    sp p8, p13[6] @1
    sp p9, p13[7] @1
    sp p10, p13[8] @1
    sp p11, p13[9] @1
    sp p12, p13[10] @1
    lp p13, p14[Field.FAULT_DATA]
    sw d3, p13[8]
    sw d4, p13[12]
    sw d5, p13[16]
    sw d6, p13[20]
    sw d7, p13[24]
    sw d8, p13[28]
    sw d9, p13[32]
    sw d10, p13[36]
    sw d11, p13[40]
    sw d12, p13[44]
    sw d13, p13[48]
    sw d14, p13[52]
    sd w0, p13[56]
    sd w1, p13[64]
    sd w2, p13[72]
    sd w3, p13[80]
    sd w4, p13[88]
    sd w5, p13[96]
    sd w6, p13[104]
    sd w7, p13[112]
    sd w8, p13[120]
    sd w9, p13[128]
    sd w10, p13[136]
    sd w11, p13[144]
    sd w12, p13[152]
    sd w13, p13[160]
    sd w14, p13[168]
    sd w15, p13[176]
    getc d5, epc
    la d15, raise
    j .Lresume
.Lsecond_fault:
    la d15, raise_again
.Lresume:
    getc d3, cause
    getc d4, detail
    getc.p p2, fault_object
    setc.p fault_object, p0
    setc epc, d15
    eret
.endfunc

; Makes and throws the exception for fault d3 at address d5, with index d4 and object p2.
.func raise
    sw d5, p14[Field.FAULT_ADDRESS]
    sw d1, p14[Field.FAULT_PSIX]
    sw d2, p14[Field.FAULT_DSIX]
    beqi d3, Cause.STACK_OVERFLOW, raise_overflow
    call tagfree.vm.Faults.exception
    mov p13, p2
.Lraised:
    lw d3, p14[Field.FAULT_ADDRESS]
    sw d0, p14[Field.FAULT_ADDRESS]
    movi d13, 2
    j unwind
.endfunc

; Making the exception ran out of stack or of heap (fault d3). Gives it up and throws an error instead.
.func raise_again
    lw d1, p14[Field.FAULT_PSIX]
    lw d2, p14[Field.FAULT_DSIX]
    beqi d3, Cause.STACK_OVERFLOW, raise_overflow
    lp p13, p14[Field.OUT_OF_MEMORY]
    j .Lraised
.endfunc

; Makes a StackOverflowError without a call.
.func raise_overflow
    const p2, _stack_overflow
    pi d3, p2
    delta d4, p2
    alloc p13, d3, d4
    lw d3, p2[0]
    sw d3, p13[0]
    movi d13, 1
    j trace
.Loverflow_traced:
    sp p2, p13[0] @1
    j .Lraised
.endfunc

; Throws p2 from the call that led here.
.global _throw
.func _throw
    pi d0, p2                           ; Throwing null is a fault.
    mov p13, p2
    lw d3, p1[d2 - 4]
    addi d3, d3, -4
    addi d2, d2, -4
    movi d13, 0
    j unwind
.endfunc

; int[] capture()
.global tagfree.vm.Traces.capture
.func tagfree.vm.Traces.capture
    movi d13, 0
    j trace
.endfunc

; Puts the stack trace in p2, then returns (d13 = 0) or goes on with a StackOverflowError. While a fault is
; being made into an exception, the trace starts at the fault.
.func trace
    lw d3, p14[Field.FAULT_ADDRESS]
    lw d5, p14[Field.FAULT_DSIX]
    bnez d3, .Ltrace_from
    lw d3, p1[d2 - 4]
    addi d3, d3, -4
    addi d5, d2, -4
.Ltrace_from:
    movi d6, 4400                       ; 1024 frames, and some that will be hidden
    bgeu d5, d6, .Ltrace_sized
    mov d6, d5                          ; Each frame takes at least a word.
.Ltrace_sized:
    addi d6, d6, JavaObject.HEADER_BYTES + 4
    alloc p2, d0, d6
    movi d6, ClassId.INT                ; the class word of int[]
    sw d6, p2[0]
    movi d6, JavaObject.HEADER_BYTES
    j walk
.Ltraced:
    bnez d13, .Loverflow_traced
    ret
.endfunc

; Goes to the handler for the exception in p13, thrown at address d3. d13 is 2 after a fault, else 0.
.func unwind
    mov d4, d1
    mov d5, d2
    mov p2, p0
    j walk
.Lhandler_found:
    mov d1, d4
    mov d2, d5
    add d15, d7, d12
    beqz d13, .Lenter_handler
    sp p13, p14[Field.THROWN] @1
    add d3, d7, d12
    sw d3, p14[Field.FAULT_PSIX]        ; The handler waits here, since write barriers use d14 and d15.
    lp p13, p14[Field.FAULT_DATA]
    lw d3, p13[8]
    lw d4, p13[12]
    lw d5, p13[16]
    lw d6, p13[20]
    lw d7, p13[24]
    lw d8, p13[28]
    lw d9, p13[32]
    lw d10, p13[36]
    lw d11, p13[40]
    lw d12, p13[44]
    lw d13, p13[48]
    lw d14, p13[52]
    ld w0, p13[56]
    ld w1, p13[64]
    ld w2, p13[72]
    ld w3, p13[80]
    ld w4, p13[88]
    ld w5, p13[96]
    ld w6, p13[104]
    ld w7, p13[112]
    ld w8, p13[120]
    ld w9, p13[128]
    ld w10, p13[136]
    ld w11, p13[144]
    ld w12, p13[152]
    ld w13, p13[160]
    ld w14, p13[168]
    ld w15, p13[176]
    lp p13, p14[Field.FAULT_POINTERS]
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
    sp p0, p13[0] @1
    sp p0, p13[1] @1
    sp p0, p13[2] @1
    sp p0, p13[3] @1
    sp p0, p13[4] @1
    sp p0, p13[5] @1
    sp p0, p13[6] @1
    sp p0, p13[7] @1
    sp p0, p13[8] @1
    sp p0, p13[9] @1
    sp p0, p13[10] @1
    lp p13, p14[Field.THROWN]
    sp p0, p14[Field.THROWN] @1
    lw d15, p14[Field.FAULT_PSIX]
.Lenter_handler:
    j d15
.endfunc

; Visits the frames from the one at address d3, whose tops are d4 (pointers) and d5 (data). With a trace in
; p2, it records each address at offset d6, until it is full. Without, it stops at the first handler.
.func walk
    const p3, _frames
    la d7, _java_code
    mov d15, d3                         ; The last offset looked up, which is not to match the first.
.Lframe:
    sub d8, d3, d7
    beq d8, d15, .Lentry_found          ; Recursion meets one entry over and over.
    mov d15, d8
    movi d9, 0                          ; The entry for offset d8 is at or above byte d9, and below d10.
    delta d10, p3
    j .Lhalve
.Lbelow:
    mov d10, d11
.Lhalve:
    add d11, d9, d10
    srli d11, d11, FrameRow.SHIFT + 1
    slli d11, d11, FrameRow.SHIFT
    beq d11, d9, .Lentry_found
    lw d12, p3[d11 + FrameRow.START]
    bltu d8, d12, .Lbelow
    mov d9, d11
    j .Lhalve
.Lentry_found:
    beq p2, p0, .Lseek_handler
    sw d3, p2[d6]
    addi d6, d6, 4
    delta d12, p2
    beq d6, d12, .Ltraced
    j .Lleave_frame
.Lseek_handler:
    lw d12, p3[d9 + FrameRow.HANDLER]
    bnez d12, .Lhandler_found
.Lleave_frame:
    lw d12, p3[d9 + FrameRow.POINTERS]
    bgei d12, 0, .Lpointers_known
    lw d12, p3[d9 + FrameRow.START]
    sub d12, d8, d12
    srli d12, d12, 2
.Lpointers_known:
    sub d4, d4, d12
    lw d12, p3[d9 + FrameRow.DATA_BYTES]
    sub d5, d5, d12
    blti d5, 4, .Lstack_end             ; Only a damaged stack ends anywhere but at 0.
    addi d5, d5, -4
    lw d3, p1[d5]
    addi d3, d3, -4
    j .Lframe
.Lstack_end:
    bne p2, p0, .Ltraced
    break                               ; The thread's first method let an exception through, or is gone.
.endfunc
