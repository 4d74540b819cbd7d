; The collectors that run assembly programs, compiled from runtime/java/tagfree/gc. Do not edit this:
; UPDATE_DOCS=1 cargo test --test java standalone

.code

.global tagfree.gc.Collector.join
.global tagfree.gc.Collector.enter
.global tagfree.gc.Setup.none
.global tagfree.gc.Setup.semispace
.global tagfree.gc.Setup.bulkZeroing

.func "java.lang.Object.<init>"
    ret
.endfunc

.func "tagfree.gc.BumpSpace.<init>"
    addi d2, d2, 12
    push p2
    sw d3, p1[d2 - 4]
    sw d4, p1[d2 - 8]
    sw d5, p1[d2 - 12]
    call "java.lang.Object.<init>"
    lw d3, p1[d2 - 4]
    lp p2, p1[d1 - 1]
    sw d3, p2[8]
    lw d4, p1[d2 - 8]
    add d7, d3, d4
    addi d4, d7, -1
    srli d4, d4, 28
    movi d5, 2
    sll d4, d5, d4
    srli d3, d3, 28
    movi d5, 1
    sll d3, d5, d3
    sub d3, d4, d3
    sw d3, p2[12]
    lw d5, p1[d2 - 12]
    sw d5, p2[20]
    addi d1, d1, -1
    addi d2, d2, -12
    ret
.endfunc

.func "tagfree.gc.HeapSize.<init>"
    push p2
    call "java.lang.Object.<init>"
    lui d3, 512
    lp p2, p1[d1 - 1]
    sw d3, p2[8]
    lui d6, 65536
    sw d6, p2[12]
    getc d3, heap_bytes
    beq d3, d0, .L0
    bge d3, d0, .L1
    lui d3, 131071
    ori d3, d3, 16383
.L1:
    andi d3, d3, -16
    sw d3, p2[8]
    sw d3, p2[12]
    addi d1, d1, -1
    ret
.L0:
    addi d1, d1, -1
    ret
.endfunc

.func tagfree.gc.BumpSpace.supply
    lw d5, p2[16]
    sub d7, d4, d5
    andi d5, d7, -8
    bge d5, d3, .L2
    movi d3, 0
    ret
.L2:
    getc d6, started
    popcnt d6, d6
    slli d6, d6, 3
    div d4, d4, d6
    andi d4, d4, -8
    movi d6, 256
    bge d4, d6, .L3
    movi d4, 256
.L3:
    lw d6, p2[20]
    blt d5, d6, .L4
    mov d5, d6
.L4:
    bge d5, d4, .L5
    mov d4, d5
.L5:
    movi d5, 8
    div d5, d4, d5
    blt d5, d3, .L6
    lw d5, p2[8]
    lw d3, p2[16]
    add d5, d5, d3
    sw d5, p3[28]
    add d5, d5, d4
    sw d5, p3[32]
    add d3, d3, d4
    sw d3, p2[16]
    movi d3, 1
    ret
.L6:
    lw d5, p2[8]
    lw d4, p2[16]
    add d5, d5, d4
    lw d7, p3[28]
    sw d7, p3[36]
    lw d6, p3[32]
    sub d6, d6, d7
    sw d6, p3[40]
    sw d5, p3[28]
    add d5, d5, d3
    sw d5, p3[32]
    add d3, d4, d3
    sw d3, p2[16]
    movi d3, 1
    ret
.endfunc

.func tagfree.gc.Collector.enter
    push p2
    getc d5, cause
    getc d6, detail
    mov d7, d6
    pi d0, p2
    getc d6, interrupted
    sw d6, p2[12]
    getc d6, epc
    sw d6, p2[16]
    sw d4, p2[20]
    addi d3, d3, 16
    sw d3, p2[24]
    getc d3, alloc_limit
    sw d3, p2[28]
    getc d4, alloc_top
    sw d4, p2[32]
    switch d5, 10
    j .L7
    j .L8
    j .L9
    j .L10
    j .L11
    j .L12
    j .L13
    j .L14
    j .L15
    j .L16
    j .L14
.L7:
    call tagfree.gc.World.add
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.yieldTo
    lp p2, p1[d1 - 1]
    j .L17
.L8:
    lw d3, p2[40]
    blti d3, 1, .L18
    lw d4, p2[36]
    sw d4, p2[28]
    add d3, d4, d3
    sw d3, p2[32]
    sw d0, p2[40]
.L18:
    lw d3, p2[32]
    lw d4, p2[28]
    sub d4, d3, d4
    mov d3, d7
    bge d4, d3, .L17
    lp p2, p15[0]
    lp p3, p1[d1 - 1]
    lhu d15, p2[2]
    const p13, .L19  ; tagfree.gc.Plan.allocate
    lw d15, p13[d15*4]
    call d15
    lp p2, p1[d1 - 1]
    j .L17
.L9:
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L20
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.collectNow
.L20:
    lp p2, p1[d1 - 1]
    j .L17
.L10:
    mov d3, d7
    bne d3, d0, .L21
    lp p3, p15[0]
    lhu d5, p3[2]
    bgei d5, 21, .L22
    lp p2, p3[1]
    lw d3, p2[8]
    movi d5, 2
    div d3, d3, d5
    lp p2, p3[3]
    lw d5, p2[16]
    sub d3, d3, d5
    lp p2, p1[d1 - 1]
    j .L23
.L22:
    lw d3, p3[8]
    lp p2, p3[0]
    lw d5, p2[16]
    sub d3, d3, d5
    lp p2, p1[d1 - 1]
.L23:
    lw d5, p2[28]
    sub d4, d4, d5
    lw d5, p2[40]
    add d4, d4, d5
    add d3, d3, d4
    sext w0, d3
    addi d1, d1, -1
    ret
.L21:
    bnei d3, 1, .L24
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L25
    lp p2, p2[1]
    lw d3, p2[8]
    movi d4, 2
    div d3, d3, d4
    j .L26
.L25:
    lw d3, p2[8]
.L26:
    sext w0, d3
    addi d1, d1, -1
    ret
.L24:
    lp p5, p15[0]
    lhu d7, p5[2]
    bgei d7, 21, .L27
    lp p2, p5[1]
    lw d3, p2[12]
    movi d4, 2
    div d3, d3, d4
    j .L28
.L27:
    lw d3, p5[8]
.L28:
    sext w0, d3
    addi d1, d1, -1
    ret
.L11:
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L29
    movi d3, 0
    movi d4, 0
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.stopAndCollect
    beq d3, d0, .L29
    call tagfree.gc.World.resume
.L29:
    lp p2, p1[d1 - 1]
    j .L17
.L12:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.yieldTo
    lp p2, p1[d1 - 1]
    j .L17
.L13:
    mov d3, d7
    lp p2, p15[0]
    lhu d4, p2[2]
    bgei d4, 21, .L30
    andi d3, d3, 3
    bne d3, d0, .L31
    movi d3, 1
    j .L32
.L31:
    movi d3, 0
.L32:
    movi d4, 0
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.stopAndCollect
    beq d3, d0, .L30
    call tagfree.gc.World.resume
.L30:
    lp p2, p1[d1 - 1]
    j .L17
.L15:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    j .L17
.L16:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    j .L17
.L14:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
.L17:
    lw d3, p2[28]
    setc alloc_limit, d3
    lw d3, p2[32]
    setc alloc_top, d3
    movi w0, 0
    addi d1, d1, -1
    ret
.endfunc

.func tagfree.gc.Collector.join
    push p0
    movi d3, 1
    movi d4, 44
    static p2, d3, d4
    movi d7, 17
    sh d7, p2[2]
    sp p2, p1[d1 - 1]
    call "java.lang.Object.<init>"
    getc d3, core
    lp p2, p1[d1 - 1]
    sw d3, p2[8]
    lb d3, p15[0]
    beq d3, d0, .L33
    movi d3, 1
    setc alloc_zeroed, d3
    addi d1, d1, -1
    ret
.L33:
    addi d1, d1, -1
    ret
.endfunc

.func tagfree.gc.Memory.zero
    add d5, d3, d4
    andi d6, d4, 31
    sub d7, d5, d6
    beq d3, d7, .L34
    movi w0, 0
.L35:
    sd.raw w0, [d3]
    addi d4, d3, 8
    sd.raw w0, [d3 + 8]
    addi d4, d3, 16
    sd.raw w0, [d3 + 16]
    addi d4, d3, 24
    sd.raw w0, [d3 + 24]
    addi d3, d3, 32
    bne d3, d7, .L35
.L34:
    beq d3, d5, .L36
    movi w0, 0
.L37:
    sd.raw w0, [d3]
    addi d3, d3, 8
    bne d3, d5, .L37
    ret
.L36:
    ret
.endfunc

.func tagfree.gc.NoCollection.allocate
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p3
    mov d6, d3
    lp p4, p2[1]
    pi d0, p4
    movi d8, 0
    movi d3, 1
    cas d8, d3, p4[d0 + 8]
    beq d8, d0, .L38
    movi d3, 1
.L39:
    movi d4, 0
    cas d4, d3, p4[d0 + 8]
    bne d4, d0, .L39
    sp p4, p1[d1 - 2]
    j .L40
.L38:
    sp p4, p1[d1 - 2]
.L40:
    lp p3, p2[0]
    lw d5, p2[8]
    lw d3, p2[12]
    sp p2, p1[d1 - 3]
    sub d4, d5, d3
    sw d5, p1[d2 - 4]
    pi d0, p3
    mov d3, d6
    sp p3, p1[d1 - 4]
    mov p2, p3
    lp p3, p1[d1 - 1]
    call tagfree.gc.BumpSpace.supply
    mov d4, d3
    bne d4, d0, .L41
    lp p3, p1[d1 - 4]
    lw d5, p3[16]
    lw d3, p1[d2 - 4]
    sub d3, d3, d5
    lp p2, p1[d1 - 3]
    lw d5, p2[12]
    slli d5, d5, 1
    bge d3, d5, .L42
    sw d0, p2[12]
    lp p4, p1[d1 - 2]
    j .L43
.L42:
    lp p4, p1[d1 - 2]
    j .L43
.L41:
    lp p4, p1[d1 - 2]
.L43:
    sw.rel d0, p4[d0 + 8]
    beq d4, d0, .L44
    lp p3, p1[d1 - 1]
    pi d0, p3
    mov p2, p3
    call tagfree.gc.Processor.prepareWindow
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L44:
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.endfunc

.func tagfree.gc.Processor.prepareWindow
    lb d3, p15[0]
    beq d3, d0, .L45
    lw d3, p2[28]
    lw d7, p2[32]
    sub d4, d7, d3
    call tagfree.gc.Memory.zero
    ret
.L45:
    ret
.endfunc

.func tagfree.gc.Semispace.supply
    lp p4, p2[3]
    lp p6, p2[1]
    lw d8, p6[8]
    movi d4, 2
    div d4, d8, d4
    pi d0, p4
    mov p2, p4
    call tagfree.gc.BumpSpace.supply
    ret
.endfunc

.func tagfree.gc.Setup.bulkZeroing
    movi d3, 1
    sb d3, p15[0]
    ret
.endfunc

.func tagfree.gc.Setup.none
    addi d2, d2, 4
    push p0
    push p0
    movi d3, 2
    movi d4, 16
    static p3, d3, d4
    sp p3, p1[d1 - 1]
    movi d7, 21
    sh d7, p3[2]
    mov p2, p3
    call "java.lang.Object.<init>"
    movi d3, 16
    static p2, d0, d3
    movi d3, 24
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "tagfree.gc.HeapSize.<init>"
    lp p2, p1[d1 - 2]
    lw d3, p2[12]
    lp p3, p1[d1 - 1]
    sw d3, p3[8]
    sw d3, p1[d2 - 4]
    movi d3, 24
    static p2, d0, d3
    movi d3, 26
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    lui d3, 65536
    lui d5, 64
    lw d4, p1[d2 - 4]
    call "tagfree.gc.BumpSpace.<init>"
    lp p2, p1[d1 - 2]
    lp p3, p1[d1 - 1]
    sp p2, p3[0]
    movi d3, 12
    static p2, d0, d3
    movi d3, 23
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    lp p2, p1[d1 - 2]
    lp p3, p1[d1 - 1]
    sp p2, p3[1]
    movi d3, 4
    lw d4, p1[d2 - 4]
    div d3, d4, d3
    movi d4, 65536
    blt d3, d4, .L46
    movi d3, 65536
.L46:
    sw d3, p3[12]
    call tagfree.gc.World.prepare
    lp p3, p1[d1 - 1]
    sp p3, p15[0]
    addi d1, d1, -2
    addi d2, d2, -4
    ret
.endfunc

.func tagfree.gc.Setup.semispace
    push p0
    push p0
    push p0
    movi d3, 5
    movi d4, 8
    static p3, d3, d4
    sp p3, p1[d1 - 1]
    movi d7, 20
    sh d7, p3[2]
    mov p2, p3
    call "java.lang.Object.<init>"
    movi d3, 12
    static p2, d0, d3
    movi d3, 23
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    lp p2, p1[d1 - 2]
    lp p3, p1[d1 - 1]
    sp p2, p3[0]
    movi d3, 16
    static p2, d0, d3
    movi d3, 24
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "tagfree.gc.HeapSize.<init>"
    lp p2, p1[d1 - 2]
    lp p3, p1[d1 - 1]
    sp p2, p3[1]
    movi d3, 2
    movi d4, 24
    static p2, d3, d4
    movi d3, 25
    sh d3, p2[2]
    sp p2, p1[d1 - 3]
    call "java.lang.Object.<init>"
    lp p2, p1[d1 - 3]
    lp p3, p1[d1 - 1]
    sp p2, p3[2]
    movi d3, 24
    static p2, d0, d3
    movi d3, 26
    sh d3, p2[2]
    sp p2, p1[d1 - 3]
    lui d3, 65536
    lui d4, 65536
    movi d5, 32768
    call "tagfree.gc.BumpSpace.<init>"
    lp p2, p1[d1 - 3]
    lp p3, p1[d1 - 1]
    sp p2, p3[3]
    movi d3, 24
    static p2, d0, d3
    movi d3, 26
    sh d3, p2[2]
    sp p2, p1[d1 - 3]
    lp p2, p1[d1 - 2]
    lw d3, p2[12]
    movi d4, 2
    div d4, d3, d4
    lui d6, 65536
    sub d3, d6, d4
    movi d5, 6208
    blt d3, d5, .L47
    movi d3, 6208
.L47:
    lui d5, 131072
    add d3, d3, d5
    movi d5, 32768
    lp p2, p1[d1 - 3]
    call "tagfree.gc.BumpSpace.<init>"
    lp p2, p1[d1 - 3]
    lp p3, p1[d1 - 1]
    sp p2, p3[4]
    call tagfree.gc.World.prepare
    lp p3, p1[d1 - 1]
    sp p3, p15[0]
    addi d1, d1, -3
    ret
.endfunc

.func tagfree.gc.StopTheWorld.allocate
    addi d2, d2, 4
    push p0
    push p3
    push p2
    sw d3, p1[d2 - 4]
.L48:
    lp p6, p2[0]
    pi d0, p6
    movi d3, 0
    movi d4, 1
    cas d3, d4, p6[d0 + 8]
    beq d3, d0, .L49
    movi d3, 1
.L50:
    movi d4, 0
    cas d4, d3, p6[d0 + 8]
    bne d4, d0, .L50
    sp p6, p1[d1 - 3]
    j .L51
.L49:
    sp p6, p1[d1 - 3]
.L51:
    lp p2, p2[3]
    lp p3, p1[d1 - 1]
    lp p3, p3[1]
    lw d3, p3[8]
    movi d4, 2
    div d4, d3, d4
    pi d0, p2
    lw d3, p1[d2 - 4]
    lp p3, p1[d1 - 2]
    call tagfree.gc.BumpSpace.supply
    lp p6, p1[d1 - 3]
    sw.rel d0, p6[d0 + 8]
    bne d3, d0, .L52
    movi d3, 5
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    movi d3, 0
    lw d4, p1[d2 - 4]
    lp p2, p1[d1 - 1]
    lp p3, p1[d1 - 2]
    call tagfree.gc.StopTheWorld.stopAndCollect
    bne d3, d0, .L53
    lp p2, p1[d1 - 1]
    j .L48
.L53:
    lw d3, p1[d2 - 4]
    lp p2, p1[d1 - 1]
    lp p3, p1[d1 - 2]
    call tagfree.gc.Semispace.supply
    sw d3, p1[d2 - 4]
    call tagfree.gc.World.resume
    lw d3, p1[d2 - 4]
    bne d3, d0, .L54
    addi d1, d1, -3
    addi d2, d2, -4
    ret
.L54:
    lp p3, p1[d1 - 2]
    j .L55
.L52:
    lp p3, p1[d1 - 2]
.L55:
    pi d0, p3
    mov p2, p3
    call tagfree.gc.Processor.prepareWindow
    addi d1, d1, -3
    addi d2, d2, -4
    ret
.endfunc

.func tagfree.gc.StopTheWorld.collectNow
    push p3
    push p2
    movi d3, 1
    movi d4, 0
    call tagfree.gc.StopTheWorld.stopAndCollect
    bne d3, d0, .L56
.L57:
    movi d3, 1
    movi d4, 0
    lp p2, p1[d1 - 1]
    lp p3, p1[d1 - 2]
    call tagfree.gc.StopTheWorld.stopAndCollect
    beq d3, d0, .L57
.L56:
    call tagfree.gc.World.resume
    addi d1, d1, -2
    ret
.endfunc

.func tagfree.gc.StopTheWorld.stopAndCollect
    addi d2, d2, 8
    push p0
    push p0
    push p2
    sw d4, p1[d2 - 4]
    mov p2, p3
    call tagfree.gc.World.gather
    bne d3, d0, .L58
    movi d3, 0
    addi d1, d1, -3
    addi d2, d2, -8
    ret
.L58:
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp p2, p15[2]
    bne p2, p0, .L59
    movi d3, 2
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L60
    lui d3, 65536
.L61:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L61
    lp p5, p1[d1 - 1]
    j .L62
.L60:
    lp p5, p1[d1 - 1]
.L62:
    lp p4, p5[3]
    lp p3, p5[4]
    sp p3, p5[3]
    sp p4, p5[4]
    lp p2, p5[2]
    lw d3, p4[12]
    sp p4, p1[d1 - 2]
    sw d3, p2[8]
    sw d3, p2[12]
    sp p3, p2[0]
    sp p0, p2[1]
    lw d3, p3[8]
    lw d4, p3[16]
    add d3, d3, d4
    sw d3, p2[16]
    sw d3, p2[20]
    sp p2, p1[d1 - 3]
    call tagfree.gc.Trace.visitRoots
    lp p2, p1[d1 - 3]
    call tagfree.gc.Trace.finish
    sw d3, p1[d2 - 8]
    lp p2, p1[d1 - 2]
    lw d4, p2[8]
    lw d5, p2[16]
    movi d3, 4
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 2]
    sw d0, p2[16]
    lp p2, p1[d1 - 1]
    lp p2, p2[1]
    lw d5, p1[d2 - 8]
    sext w0, d5
    slli w0, w0, 1
    lw d4, p1[d2 - 4]
    sext w1, d4
    slli w1, w1, 1
    slli w0, w0, 2
    add w0, w0, w1
    movi w1, 63
    shin w1, 65535
    add w0, w0, w1
    movi w1, -1
    slli w1, w1, 22
    and w0, w0, w1
    lw d3, p2[8]
    sext w1, d3
    bge w1, w0, .L63
    lw d4, p2[12]
    sext w1, d4
    bge w0, w1, .L64
    trunc d4, w0
.L64:
    sw d4, p2[8]
.L63:
    movi d3, 1
    mov d4, d5
    call tagfree.gc.Report.send
    movi d3, 1
    addi d1, d1, -3
    addi d2, d2, -8
    ret
.L59:
    break
.endfunc

.func tagfree.gc.Trace.finish
    lw d3, p2[20]
    lw d6, p2[16]
    beq d6, d3, .L65
.L66:
    lw.raw d5, [d6]
    addi d4, d6, 8
    bge d5, d0, .L67
    movi d5, 0
.L67:
    add d5, d4, d5
    lw d7, p2[12]
    beq d4, d5, .L68
.L69:
    lw.raw d8, [d4]
    srli d10, d8, 28
    srl d9, d7, d10
    andi d9, d9, 1
    beq d9, d0, .L70
    lw.raw d9, [d8]
    andi d11, d9, 1
    beq d11, d0, .L71
    addi d8, d9, -1
    sw.raw d8, [d4]
    j .L70
.L71:
    lw d11, p2[8]
    srl d10, d11, d10
    andi d10, d10, 1
    beq d10, d0, .L72
    addi d10, d8, 4
    lw.raw d10, [d8 + 4]
    add d9, d9, d10
    addi d9, d9, 15
    andi d9, d9, -8
    add d10, d8, d9
    beq d8, d10, .L73
    mov d11, d3
    mov d12, d8
.L74:
    ld.raw w0, [d12]
    sd.raw w0, [d11]
    addi d12, d12, 8
    addi d11, d11, 8
    bne d12, d10, .L74
.L73:
    addi d10, d3, 1
    sw.raw d10, [d8]
    sw.raw d3, [d4]
    add d3, d3, d9
.L70:
    addi d4, d4, 4
    bne d4, d5, .L69
.L68:
    lw.raw d4, [d6]
    addi d5, d6, 4
    lw.raw d5, [d6 + 4]
    add d4, d4, d5
    addi d4, d4, 15
    andi d4, d4, -8
    add d6, d6, d4
    bne d6, d3, .L66
.L65:
    sw d3, p2[16]
    sw d3, p2[20]
    lp p3, p2[1]
    bne p3, p0, .L75
    lp p2, p2[0]
    lw d5, p2[8]
    lw d4, p2[16]
    add d5, d5, d4
    sub d3, d3, d5
    add d4, d4, d3
    sw d4, p2[16]
    ret
.L72:
    lp p2, p2[1]
    pi d0, p2
    break
.L75:
    break
.endfunc

.func tagfree.gc.Trace.visitRoots
    lw.raw d3, [d0 - 4]
    getc d4, static_top
    addi d6, d4, 8
    lui d8, 4096
    ori d8, d8, 9
    blt d6, d8, .L76
    lui d4, 4096
    ori d4, d4, 8
.L77:
    beq d4, d3, .L78
    lw.raw d5, [d4]
    lui d7, 131071
    ori d7, d7, 16383
    and d5, d5, d7
    addi d7, d4, 8
    add d8, d7, d5
    lw d5, p2[20]
    lw d9, p2[12]
    beq d7, d8, .L79
.L80:
    lw.raw d10, [d7]
    srli d12, d10, 28
    srl d11, d9, d12
    andi d11, d11, 1
    beq d11, d0, .L81
    lw.raw d11, [d10]
    andi d13, d11, 1
    beq d13, d0, .L82
    addi d10, d11, -1
    sw.raw d10, [d7]
    j .L81
.L82:
    lw d13, p2[8]
    srl d12, d13, d12
    andi d12, d12, 1
    beq d12, d0, .L83
    addi d12, d10, 4
    lw.raw d12, [d10 + 4]
    add d11, d11, d12
    addi d11, d11, 15
    andi d11, d11, -8
    add d12, d10, d11
    beq d10, d12, .L84
    mov d13, d5
    mov d14, d10
.L85:
    ld.raw w0, [d14]
    sd.raw w0, [d13]
    addi d14, d14, 8
    addi d13, d13, 8
    bne d14, d12, .L85
.L84:
    addi d12, d5, 1
    sw.raw d12, [d10]
    sw.raw d5, [d7]
    add d5, d5, d11
.L81:
    addi d7, d7, 4
    bne d7, d8, .L80
.L79:
    sw d5, p2[20]
.L78:
    addi d5, d4, -8
    lw.raw d5, [d4 - 8]
    add d4, d4, d5
    blt d4, d6, .L77
    ret
.L76:
    ret
.L83:
    lp p2, p2[1]
    pi d0, p2
    break
.endfunc

.func tagfree.gc.World.add
    lp p3, p15[3]
    lp p4, p3[0]
    pi d0, p4
    movi d8, 0
    movi d3, 1
    cas d8, d3, p4[d0 + 8]
    beq d8, d0, .L86
    movi d3, 1
.L87:
    movi d4, 0
    cas d4, d3, p4[d0 + 8]
    bne d4, d0, .L87
.L86:
    lp.acq p3, p15[d0 + 1]
    sp p3, p2[0]
    sp.rel p2, p15[d0 + 1]
    lp p2, p15[3]
    lp p2, p2[0]
    sw.rel d0, p2[d0 + 8]
    ret
.endfunc

.func tagfree.gc.World.gather
    lw d3, p2[8]
    lp p4, p15[3]
    addi d6, d3, 1
    movi d4, 0
    cas d4, d6, p4[d0 + 8]
    beq d4, d0, .L88
    call tagfree.gc.World.yieldTo
    movi d3, 0
    ret
.L88:
    addi d2, d2, 4
    movi d4, 1
    sll d3, d4, d3
    xori d4, d3, -1
    getc d3, started
    and d3, d3, d4
    sw d4, p1[d2 - 4]
    beq d3, d0, .L89
.L90:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L90
.L89:
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    xori d3, d3, -1
    getc d4, started
    and d4, d3, d4
    lw d3, p1[d2 - 4]
    and d4, d4, d3
    beq d4, d0, .L91
.L92:
    call tagfree.gc.Processor.sleep
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    xori d3, d3, -1
    getc d4, started
    and d4, d3, d4
    lw d3, p1[d2 - 4]
    and d4, d4, d3
    bne d4, d0, .L92
    movi d3, 1
    addi d2, d2, -4
    ret
.L91:
    movi d3, 1
    addi d2, d2, -4
    ret
.endfunc

.func tagfree.gc.World.prepare
    push p0
    push p0
    movi d3, 1
    movi d4, 16
    static p3, d3, d4
    movi d7, 22
    sh d7, p3[2]
    sp p3, p1[d1 - 1]
    mov p2, p3
    call "java.lang.Object.<init>"
    movi d3, 12
    static p2, d0, d3
    movi d3, 23
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    lp p2, p1[d1 - 2]
    lp p3, p1[d1 - 1]
    sp p2, p3[0]
    sp p3, p15[3]
    addi d1, d1, -2
    ret
.endfunc

.func tagfree.gc.World.resume
    movi d3, 3
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    lp p2, p15[3]
    sw.rel d0, p2[d0 + 8]
    lp p2, p15[3]
    sw.rel d0, p2[d0 + 12]
    beq d3, d0, .L93
.L94:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L94
    ret
.L93:
    ret
.endfunc

.func tagfree.gc.World.yieldTo
    lw d3, p2[8]
    movi d5, 1
    sll d5, d5, d3
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 8]
    beq d3, d0, .L95
    addi d2, d2, 4
    sw d5, p1[d2 - 4]
.L96:
    lp p2, p15[3]
    faa d4, d5, p2[d0 + 12]
    addi d3, d3, -1
    signal d3
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    and d3, d3, d5
    beq d3, d0, .L97
.L98:
    lp p2, p15[0]
    pi d0, p2
    call tagfree.gc.Processor.sleep
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    lw d5, p1[d2 - 4]
    and d3, d3, d5
    bne d3, d0, .L98
.L97:
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 8]
    bne d3, d0, .L96
    addi d2, d2, -4
    ret
.L95:
    ret
.endfunc

.const

.L19: .object
    .word 0, 0, 0, 0, 0, 0, 0, 0
    .word 0, 0, 0, 0, 0, 0, 0, 0
    .word 0, 0, 0, 0, tagfree.gc.StopTheWorld.allocate, tagfree.gc.NoCollection.allocate
.endobject
.global _collector_statics
_collector_statics: .object
    .word 4, 1
.endobject
