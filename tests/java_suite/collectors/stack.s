; The native methods of Stack.java.

.global tagfree.vm.Stack.walk
.func tagfree.vm.Stack.walk
    alloc p4, d1, d2                    ; The true stack waits here.
1:  lp p5, p1[d1 - 1]
    addi d1, d1, -1
    sp p5, p4[d1]
    bnez d1, 1b
1:  lw d5, p1[d2 - 4]
    addi d2, d2, -4
    sw d5, p4[d2]
    bnez d2, 1b

    pi d6, p3
1:  beq d1, d6, 2f
    lp p5, p3[d1]
    push p5
    j 1b
2:  bgeu d2, d3, 3f
    lw d5, p2[d2 + 8]
    addi d2, d2, 4
    sw d5, p1[d2 - 4]
    j 2b
3:  mov d2, d3
    beqz d4, 4f
    pi d0, p0
4:  sys collect
    call tagfree.vm.Traces.capture

    mov d1, d0
    mov d2, d0
    pi d6, p4
1:  lp p5, p4[d1]
    push p5
    bne d1, d6, 1b
    delta d6, p4
1:  lw d5, p4[d2]
    addi d2, d2, 4
    sw d5, p1[d2 - 4]
    bne d2, d6, 1b
    ret
.endfunc

.global tagfree.vm.Stack.calls
.func tagfree.vm.Stack.calls
    j tagfree.vm.Traces.capture
.endfunc

.global tagfree.vm.Stack.codeStart
.func tagfree.vm.Stack.codeStart
    la d3, _java_code
    ret
.endfunc

.global tagfree.vm.Stack.registers
.func tagfree.vm.Stack.registers
    lp p2, p14[4]
    ret
.endfunc

.global tagfree.vm.Stack.setPc
.func tagfree.vm.Stack.setPc
    sw d3, p2[180]
    ret
.endfunc
