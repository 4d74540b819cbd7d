; The way into a software collector and out again, and the native methods of tagfree.gc that every collector
; needs. docs/software-collectors.md describes collector mode.
;
; The program's pointers go on the stack that the core enters with. The collector then changes to another, so
; the first is a static object like any other, whose pointers are roots. Its pointers are
;   0 the other stack, 1 the core's tagfree.gc.Processor, 2 to 15 p2 to p15, 16 `pending`, 17 `fault_object`

.code

.global _collector
.func _collector
    bnez d1, .Lsave
    push p0
    push p0
.Lsave:
    push p2
    push p3
    push p4
    push p5
    push p6
    push p7
    push p8
    push p9
    push p10
    push p11
    push p12
    push p13
    push p14
    push p15
    getc.p p2, pending
    push p2
    getc.p p2, fault_object
    push p2
    movi d2, 180
    sd w0, p1[0]
    sd w1, p1[8]
    sd w2, p1[16]
    sd w3, p1[24]
    sd w4, p1[32]
    sd w5, p1[40]
    sd w6, p1[48]
    sd w7, p1[56]
    sd w8, p1[64]
    sd w9, p1[72]
    sd w10, p1[80]
    sd w11, p1[88]
    sd w12, p1[96]
    sd w13, p1[104]
    sd w14, p1[112]
    sd w15, p1[120]
    sw d3, p1[128]
    sw d4, p1[132]
    sw d5, p1[136]
    sw d6, p1[140]
    sw d7, p1[144]
    sw d8, p1[148]
    sw d9, p1[152]
    sw d10, p1[156]
    sw d11, p1[160]
    sw d12, p1[164]
    sw d13, p1[168]
    sw d14, p1[172]
    sw d15, p1[176]

    lp p2, p1[1]
    bnez p2, .Lknown_core
    call join
.Lknown_core:
    lw.raw d3, [d0 + TopWords.STATICS]
    ptr p15, d3
    lp p3, p1[0]
    swstack p3, p3
    push p3
    addr d3, p3
    getc.p p3, user_stack
    addr d4, p3
    call tagfree.gc.Collector.enter
    pop p3
    swstack p0, p3

    getc d3, cause
    beqi d3, Entry.HEAP_SIZE, .Lanswered
    ld w0, p1[0]
.Lanswered:
    ld w1, p1[8]
    ld w2, p1[16]
    ld w3, p1[24]
    ld w4, p1[32]
    ld w5, p1[40]
    ld w6, p1[48]
    ld w7, p1[56]
    ld w8, p1[64]
    ld w9, p1[72]
    ld w10, p1[80]
    ld w11, p1[88]
    ld w12, p1[96]
    ld w13, p1[104]
    ld w14, p1[112]
    ld w15, p1[120]
    lw d3, p1[128]
    lw d4, p1[132]
    lw d5, p1[136]
    lw d6, p1[140]
    lw d7, p1[144]
    lw d8, p1[148]
    lw d9, p1[152]
    lw d10, p1[156]
    lw d11, p1[160]
    lw d12, p1[164]
    lw d13, p1[168]
    lw d14, p1[172]
    lw d15, p1[176]
    lp p2, p1[16]
    setc.p pending, p2
    lp p2, p1[17]
    setc.p fault_object, p2
    lp p2, p1[2]
    lp p3, p1[3]
    lp p4, p1[4]
    lp p5, p1[5]
    lp p6, p1[6]
    lp p7, p1[7]
    lp p8, p1[8]
    lp p9, p1[9]
    lp p10, p1[10]
    lp p11, p1[11]
    lp p12, p1[12]
    lp p13, p1[13]
    lp p14, p1[14]
    lp p15, p1[15]
    movi d1, 2
    eret
.endfunc

; Gives a new core its second stack, and its Processor in p2. The first core sets the collector up, with a
; copy of the static fields that is the collector's own.
.func join
    movi d3, 1024
    movi d4, 16384
    stack p3, d3, d4
    sp p3, p1[0]
    swstack p3, p3
    push p3
    lw.raw d3, [d0 + TopWords.STATICS]
    ptr p15, d3
    bnez d3, .Lset_up
    const p2, _collector_statics
    lw d3, p2[0]
    lw d4, p2[4]
    static p15, d3, d4
    addr d3, p15
    sw.raw d3, [d0 + TopWords.STATICS]
    call _collector_setup
.Lset_up:
    call tagfree.gc.Collector.join
    pop p3
    swstack p0, p3
    sp p2, p1[1]
    ret
.endfunc

; void send(int event, int first, int second)
.global tagfree.gc.Report.send
.func tagfree.gc.Report.send
    sys report
    ret
.endfunc

; void sleep()
.global tagfree.gc.Processor.sleep
.func tagfree.gc.Processor.sleep
    wait
    ret
.endfunc

; void startService(int core). The core enters the collector before it would run anything.
.global tagfree.gc.Processor.startService
.func tagfree.gc.Processor.startService
    la d4, .Lservice_left
    start d3, d4, p0
    ret
.Lservice_left:
    break
.endfunc
