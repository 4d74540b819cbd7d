; Traps, timers, stacks and cores.

_boot:

;; a fault is precise, and the handler has its own stack
    push p0
    enter task, handler
task:
    alloc p2, 0, 8
    addi d2, d2, 12
    li d3, 5
    li d4, 42
load:
    lw d4, p2[d3*2]
    expect d2, 12
    expect d1, 0
    pass
handler:
    expect d1, 1
    expect d2, 0
    expect d4, 42
    getc d5, cause
    expect d5, 7
    getc d5, detail
    expect d5, 5
    getc.p p3, fault_object
    expect_same p3, p2
    getc d5, epc
    la d6, load
    expect_same d5, d6
    li d3, 2
    eret

;; a fault in the handler stops the machine
    enter task, handler
task:
    trap 0
handler:
    lw d3, p0[0]                ; fault: null_pointer

;; the timer interrupts after exactly its ticks
    li d3, 10_006
    setc timer, d3
    la d3, handler
    setc vector, d3
    la d3, task
    setc epc, d3
    mov d3, d0
    eret
task:
    addi d3, d3, 1
    j task
handler:
    getc d4, cause
    expect d4, 17
    ; Eight instructions lead to the task: `la` is two.
    expect d3, (10_006 - 8) / 2
    pass

;; a timer that runs out in supervisor mode waits for user mode
    li d3, 1
    setc timer, d3
    enter task, handler
task:
    break
handler:
    getc d4, cause
    expect d4, 17
    pass

;; wait skips to the timer
    li d3, 1_000_000_000
    setc timer, d3
    wait
    getc d4, cause
    expect d4, 17
    sys clock
    trunc d4, w0
    li d5, 1_000_000_000
    bgeu d4, d5, 2f
    break
2:  pass

;; a suspended alloc is sealed, survives a collection, and resumes
    li d3, 100
    setc timer, d3
    enter task, handler
task:
    li d3, 50_000
    alloc p2, d3, d3
    expect_same p2, p5
    li d4, 49_999
    lp p3, p2[d4]
    lp p4, p2[0]
    expect_same p3, p4
    expect_same p3, p0
    lbu d4, p2[d4]
    expect d4, 0
    pass
handler:
    expect_same p2, p0
    getc.p p5, pending
    bnez p5, 1f
    break
1:  sys collect
    li d3, 50_000
    eret

;; an uninitialised object cannot be read
    li d3, 100
    setc timer, d3
    enter task, handler
task:
    li d3, 50_000
    alloc p2, d3, d3
handler:
    getc.p p5, pending
    lp p6, p5[0]                ; fault: sealed_object

;; a static object stays put and keeps its objects alive
    li d3, 1
    static p2, d3, d3
    addr d6, p2
    alloc p3, 0, 4
    sw d6, p3[0]
    sp p3, p2[0]
    addr d7, p3
    mov p3, p0
    sys collect
    addr d5, p2
    expect_same d5, d6
    lp p3, p2[0]
    lw d5, p3[0]
    expect_same d5, d6
    addr d5, p3
    bne d5, d7, 1f
    break
1:  pass

;; a stack that is not running keeps its contents, and is scanned
    li d3, 16
    stack p2, d3, d3
    alloc p3, 0, 4
    sw d3, p3[0]
    push p3
    mov p3, p0
    swstack p4, p2
    expect d1, 0
    sys collect
    swstack p2, p4
    lp p3, p1[d1 - 1]
    lw d3, p3[0]
    expect d3, 16
    pass

;; a stack is sealed in any other register
    getc.p p2, user_stack
    lw d3, p2[0]                ; fault: sealed_object

;; only a stack can run
    alloc p2, 4, 4
    swstack p3, p2              ; fault: bad_operand

;; one stack cannot serve both modes
    getc.p p2, user_stack
    swstack p3, p2
    la d3, _boot
    setc epc, d3
    eret                        ; fault: bad_operand

;; the supervisor cannot write code
    la d3, _boot
    sw.raw d0, [d3]             ; fault: constant_write

;; cores share an object, and wake each other (4 cores)
    alloc p2, 0, 8
    li d3, 1
    la d4, worker
1:  start d3, d4, p2
    addi d3, d3, 1
    blti d3, 4, 1b
2:  wait
    lw.acq d3, p2[d0 + 4]
    bnei d3, 3, 2b
    lw d3, p2[0]
    expect d3, 300_000
    pass
worker:
    li d5, 100_000
    li d6, 1
1:  faa d0, d6, p2[d0]
    alloc p3, 1, 40
    addi d5, d5, -1
    bnez d5, 1b
    faa d0, d6, p2[d0 + 4]
    signal d0
    wait

;; a core starts once (2 cores)
    li d3, 1
    la d4, 1f
    start d3, d4, p0
    start d3, d4, p0            ; fault: bad_operand
1:  wait

;; a timer that a hot loop keeps setting interrupts after exactly its last ticks
    la d3, handler
    setc vector, d3
    la d3, task
    setc epc, d3
    li d4, 3000
1:  setc timer, d0
    addi d5, d4, 2000
    setc timer, d5
    getc d6, timer
    expect_same d5, d6
    addi d4, d4, -1
    bnez d4, 1b
    mov d3, d0
    eret
task:
    addi d3, d3, 1
    j task
handler:
    expect d3, (2001 - 6 + 1) / 2
    pass

;; a hot loop outlasts the timer that it has set
    li d4, 3000
1:  movi d5, 500
    setc timer, d5
    addi d4, d4, -1
    bnez d4, 1b
    li d4, 3000
2:  addi d4, d4, -1
    bnez d4, 2b
    getc d6, timer
    expect d6, 0
    pass
