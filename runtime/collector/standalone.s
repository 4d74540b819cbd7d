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

.func tagfree.gc.BumpSpace.supply
    lw d5, p2[16]
    sub d7, d4, d5
    andi d5, d7, -8
    bge d5, d3, .L0
    movi d3, 0
    ret
.L0:
    getc d6, started
    popcnt d6, d6
    slli d6, d6, 3
    div d4, d4, d6
    andi d4, d4, -8
    movi d6, 256
    bge d4, d6, .L1
    movi d4, 256
.L1:
    lw d6, p2[20]
    blt d5, d6, .L2
    mov d5, d6
.L2:
    bge d5, d4, .L3
    mov d4, d5
.L3:
    movi d5, 8
    div d5, d4, d5
    blt d5, d3, .L4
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
.L4:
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
    switch d5, 7
    j .L5
    j .L6
    j .L7
    j .L8
    j .L9
    j .L10
    j .L11
    j .L12
.L5:
    lp p3, p15[3]
    lp p3, p3[0]
    pi d0, p3
    movi d3, 0
    movi d4, 1
    cas d3, d4, p3[d0 + 8]
    beq d3, d0, .L13
    movi d3, 1
.L14:
    movi d4, 0
    cas d4, d3, p3[d0 + 8]
    bne d4, d0, .L14
.L13:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lp.acq p3, p15[d0 + 1]
    sp p3, p2[0]
    sp.rel p2, p15[d0 + 1]
    lp p2, p15[3]
    lp p2, p2[0]
    sw.rel d0, p2[d0 + 8]
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.yieldTo
    lp p2, p1[d1 - 1]
    j .L15
.L6:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lw d3, p2[40]
    blti d3, 1, .L16
    lw d4, p2[36]
    sw d4, p2[28]
    add d6, d4, d3
    sw d6, p2[32]
    sw d0, p2[40]
.L16:
    lw d3, p2[32]
    lw d4, p2[28]
    sub d4, d3, d4
    mov d3, d7
    bge d4, d3, .L15
    lp p2, p15[0]
    lhu d4, p2[2]
    bgei d4, 21, .L17
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.allocate
    j .L18
.L17:
    lp p3, p2[1]
    pi d0, p3
    movi d4, 0
    movi d5, 1
    cas d4, d5, p3[d0 + 8]
    beq d4, d0, .L19
    movi d4, 1
.L20:
    movi d5, 0
    cas d5, d4, p3[d0 + 8]
    sp p3, p1[d1 - 2]
    bne d5, d0, .L20
    mov p3, p2
    j .L21
.L19:
    sp p3, p1[d1 - 2]
    mov p3, p2
.L21:
    lp p2, p3[0]
    lw d4, p3[8]
    pi d0, p2
    lp p3, p1[d1 - 1]
    call tagfree.gc.BumpSpace.supply
    lp p2, p1[d1 - 2]
    sw.rel d0, p2[d0 + 8]
    beq d3, d0, .L18
    lb d3, p15[0]
    beq d3, d0, .L18
    lp p2, p1[d1 - 1]
    lw d3, p2[28]
    lw d4, p2[32]
    sub d4, d4, d3
    call tagfree.gc.Memory.zero
.L18:
    lp p2, p1[d1 - 1]
    j .L15
.L7:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lp p2, p15[0]
    lhu d3, p2[2]
    sp p2, p1[d1 - 2]
    bgei d3, 21, .L22
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.stop
    bne d3, d0, .L23
.L24:
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.stop
    beq d3, d0, .L24
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L25
    lui d3, 65536
.L26:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L26
    lp p4, p1[d1 - 2]
    j .L27
.L25:
    lp p4, p1[d1 - 2]
.L27:
    lp p2, p4[3]
    lp p3, p4[4]
    sp p3, p4[3]
    sp p2, p4[4]
    lp p5, p4[2]
    lw d3, p2[12]
    sp p2, p1[d1 - 3]
    pi d0, p5
    sp p5, p1[d1 - 4]
    mov p4, p0
    lp p2, p1[d1 - 4]
    call tagfree.gc.Trace.begin
    lp p2, p1[d1 - 4]
    call tagfree.gc.Trace.visitRoots
    lp p2, p1[d1 - 4]
    call tagfree.gc.Trace.finish
    sw d3, p1[d2 - 4]
    lp p2, p1[d1 - 3]
    lw d4, p2[8]
    lw d5, p2[16]
    movi d3, 4
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 3]
    sw d0, p2[16]
    lp p2, p1[d1 - 2]
    lp p2, p2[1]
    lw d3, p1[d2 - 4]
    sext w0, d3
    slli w0, w0, 1
    pi d0, p2
    movi w1, 0
    call tagfree.gc.HeapSize.growFor
    movi d3, 1
    lw d5, p1[d2 - 4]
    mov d4, d5
    call tagfree.gc.Report.send
    j .L28
.L23:
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L29
    lui d3, 65536
.L30:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L30
    lp p2, p1[d1 - 2]
    j .L31
.L29:
    lp p2, p1[d1 - 2]
.L31:
    lp p2, p2[3]
    lp p3, p1[d1 - 2]
    lp p3, p3[4]
    lp p4, p1[d1 - 2]
    sp p3, p4[3]
    sp p2, p4[4]
    lp p4, p4[2]
    lw d3, p2[12]
    sp p2, p1[d1 - 4]
    pi d0, p4
    sp p4, p1[d1 - 3]
    mov p4, p0
    lp p2, p1[d1 - 3]
    call tagfree.gc.Trace.begin
    lp p2, p1[d1 - 3]
    call tagfree.gc.Trace.visitRoots
    lp p2, p1[d1 - 3]
    call tagfree.gc.Trace.finish
    sw d3, p1[d2 - 4]
    lp p2, p1[d1 - 4]
    lw d4, p2[8]
    lw d5, p2[16]
    movi d3, 4
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 4]
    sw d0, p2[16]
    lp p2, p1[d1 - 2]
    lp p2, p2[1]
    lw d3, p1[d2 - 4]
    sext w0, d3
    slli w0, w0, 1
    pi d0, p2
    movi w1, 0
    call tagfree.gc.HeapSize.growFor
    movi d3, 1
    lw d5, p1[d2 - 4]
    mov d4, d5
    call tagfree.gc.Report.send
.L28:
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
    beq d3, d0, .L22
.L32:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L32
.L22:
    lp p2, p1[d1 - 1]
    j .L15
.L8:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    mov d3, d7
    bne d3, d0, .L33
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L34
    lp p3, p2[1]
    lw d3, p3[8]
    movi d5, 2
    div d5, d3, d5
    lp p7, p2[3]
    lw d3, p7[16]
    sub d3, d5, d3
    lp p2, p1[d1 - 1]
    j .L35
.L34:
    lw d3, p2[8]
    lp p2, p2[0]
    lw d5, p2[16]
    sub d3, d3, d5
    lp p2, p1[d1 - 1]
.L35:
    lw d5, p2[28]
    sub d4, d4, d5
    lw d5, p2[40]
    add d4, d4, d5
    add d3, d3, d4
    sext w0, d3
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L33:
    bnei d3, 1, .L36
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L37
    lp p2, p2[1]
    lw d3, p2[8]
    movi d4, 2
    div d3, d3, d4
    j .L38
.L37:
    lw d3, p2[8]
.L38:
    sext w0, d3
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L36:
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L39
    lp p2, p2[1]
    lw d3, p2[12]
    movi d6, 2
    div d3, d3, d6
    j .L40
.L39:
    lw d3, p2[8]
.L40:
    sext w0, d3
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L9:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lp p2, p15[0]
    lhu d3, p2[2]
    sp p2, p1[d1 - 3]
    bgei d3, 21, .L41
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.stop
    beq d3, d0, .L41
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L42
    lui d3, 65536
.L43:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L43
    lp p4, p1[d1 - 3]
    j .L44
.L42:
    lp p4, p1[d1 - 3]
.L44:
    lp p2, p4[3]
    lp p3, p4[4]
    sp p3, p4[3]
    sp p2, p4[4]
    lp p5, p4[2]
    lw d3, p2[12]
    sp p2, p1[d1 - 4]
    pi d0, p5
    sp p5, p1[d1 - 2]
    mov p4, p0
    lp p2, p1[d1 - 2]
    call tagfree.gc.Trace.begin
    lp p2, p1[d1 - 2]
    call tagfree.gc.Trace.visitRoots
    lp p2, p1[d1 - 2]
    call tagfree.gc.Trace.finish
    sw d3, p1[d2 - 4]
    lp p2, p1[d1 - 4]
    lw d4, p2[8]
    lw d5, p2[16]
    movi d3, 4
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 4]
    sw d0, p2[16]
    lp p2, p1[d1 - 3]
    lp p2, p2[1]
    lw d3, p1[d2 - 4]
    sext w0, d3
    slli w0, w0, 1
    pi d0, p2
    movi w1, 0
    call tagfree.gc.HeapSize.growFor
    movi d3, 1
    lw d5, p1[d2 - 4]
    mov d4, d5
    call tagfree.gc.Report.send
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
    beq d3, d0, .L41
.L45:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L45
.L41:
    lp p2, p1[d1 - 1]
    j .L15
.L10:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.yieldTo
    lp p2, p1[d1 - 1]
    j .L15
.L11:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lp p2, p15[0]
    lhu d3, p2[2]
    sp p2, p1[d1 - 2]
    bgei d3, 21, .L46
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.stop
    beq d3, d0, .L46
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L47
    lui d3, 65536
.L48:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L48
    lp p4, p1[d1 - 2]
    j .L49
.L47:
    lp p4, p1[d1 - 2]
.L49:
    lp p2, p4[3]
    lp p3, p4[4]
    sp p3, p4[3]
    sp p2, p4[4]
    lp p5, p4[2]
    lw d3, p2[12]
    sp p2, p1[d1 - 3]
    pi d0, p5
    sp p5, p1[d1 - 4]
    mov p4, p0
    lp p2, p1[d1 - 4]
    call tagfree.gc.Trace.begin
    lp p2, p1[d1 - 4]
    call tagfree.gc.Trace.visitRoots
    lp p2, p1[d1 - 4]
    call tagfree.gc.Trace.finish
    sw d3, p1[d2 - 4]
    lp p2, p1[d1 - 3]
    lw d4, p2[8]
    lw d5, p2[16]
    movi d3, 4
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 3]
    sw d0, p2[16]
    lp p2, p1[d1 - 2]
    lp p2, p2[1]
    lw d3, p1[d2 - 4]
    sext w0, d3
    slli w0, w0, 1
    pi d0, p2
    movi w1, 0
    call tagfree.gc.HeapSize.growFor
    movi d3, 1
    lw d5, p1[d2 - 4]
    mov d4, d5
    call tagfree.gc.Report.send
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
    beq d3, d0, .L46
.L50:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L50
.L46:
    lp p2, p1[d1 - 1]
    j .L15
.L12:
    addi d2, d2, 4
    push p0
    push p0
    push p0
    push p2
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
.L15:
    lw d3, p2[28]
    setc alloc_limit, d3
    lw d3, p2[32]
    setc alloc_top, d3
    movi w0, 0
    addi d1, d1, -4
    addi d2, d2, -4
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
    beq d3, d0, .L51
    movi d3, 1
    setc alloc_zeroed, d3
    addi d1, d1, -1
    ret
.L51:
    addi d1, d1, -1
    ret
.endfunc

.func tagfree.gc.HeapSize.growFor
    slli w4, w0, 2
    add w0, w4, w1
    movi w1, 63
    shin w1, 65535
    add w0, w0, w1
    movi w1, -1
    slli w1, w1, 22
    and w0, w0, w1
    lw d3, p2[8]
    sext w1, d3
    bge w1, w0, .L52
    lw d3, p2[12]
    sext w1, d3
    bge w0, w1, .L53
    trunc d3, w0
.L53:
    sw d3, p2[8]
    ret
.L52:
    ret
.endfunc

.func tagfree.gc.Memory.zero
    add d5, d3, d4
    andi d6, d4, 31
    sub d7, d5, d6
    beq d3, d7, .L54
    movi w0, 0
.L55:
    sd.raw w0, [d3]
    addi d4, d3, 8
    sd.raw w0, [d3 + 8]
    addi d4, d3, 16
    sd.raw w0, [d3 + 16]
    addi d4, d3, 24
    sd.raw w0, [d3 + 24]
    addi d3, d3, 32
    bne d3, d7, .L55
.L54:
    beq d3, d5, .L56
    movi w0, 0
.L57:
    sd.raw w0, [d3]
    addi d3, d3, 8
    bne d3, d5, .L57
    ret
.L56:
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
    push p0
    movi d3, 2
    movi d4, 12
    static p3, d3, d4
    sp p3, p1[d1 - 1]
    movi d7, 21
    sh d7, p3[2]
    lp p2, p1[d1 - 1]
    call "java.lang.Object.<init>"
    movi d3, 16
    static p2, d0, d3
    movi d3, 24
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    lui d3, 512
    lp p2, p1[d1 - 2]
    sw d3, p2[8]
    lui d3, 65536
    sw d3, p2[12]
    getc d3, heap_bytes
    beq d3, d0, .L58
    bge d3, d0, .L59
    lui d3, 131071
    ori d3, d3, 16383
.L59:
    andi d3, d3, -16
    sw d3, p2[8]
    sw d3, p2[12]
.L58:
    lw d3, p2[12]
    lp p3, p1[d1 - 1]
    sw d3, p3[8]
    sw d3, p1[d2 - 4]
    movi d3, 24
    static p2, d0, d3
    movi d3, 26
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    lui d3, 65536
    lp p2, p1[d1 - 2]
    sw d3, p2[8]
    lui d3, 65535
    ori d3, d3, 16383
    lw d4, p1[d2 - 4]
    add d3, d4, d3
    srli d3, d3, 28
    movi d4, 2
    sll d3, d4, d3
    addi d3, d3, -16
    sw d3, p2[12]
    lui d4, 64
    sw d4, p2[20]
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
    movi d3, 1
    movi d4, 16
    static p2, d3, d4
    movi d3, 22
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    movi d3, 12
    static p2, d0, d3
    movi d3, 23
    sh d3, p2[2]
    sp p2, p1[d1 - 3]
    call "java.lang.Object.<init>"
    lp p2, p1[d1 - 2]
    lp p3, p1[d1 - 3]
    sp p3, p2[0]
    sp p2, p15[3]
    lp p3, p1[d1 - 1]
    sp p3, p15[0]
    addi d1, d1, -3
    addi d2, d2, -4
    ret
.endfunc

.func tagfree.gc.Setup.semispace
    addi d2, d2, 8
    push p0
    push p0
    push p0
    movi d3, 5
    movi d4, 8
    static p3, d3, d4
    sp p3, p1[d1 - 1]
    movi d7, 20
    sh d7, p3[2]
    lp p2, p1[d1 - 1]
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
    call "java.lang.Object.<init>"
    lui d3, 512
    lp p2, p1[d1 - 2]
    sw d3, p2[8]
    lui d3, 65536
    sw d3, p2[12]
    getc d3, heap_bytes
    beq d3, d0, .L60
    bge d3, d0, .L61
    lui d3, 131071
    ori d3, d3, 16383
.L61:
    andi d3, d3, -16
    sw d3, p2[8]
    sw d3, p2[12]
    lp p3, p1[d1 - 1]
    j .L62
.L60:
    lp p3, p1[d1 - 1]
.L62:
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
    call "java.lang.Object.<init>"
    lui d6, 65536
    lp p2, p1[d1 - 3]
    sw d6, p2[8]
    movi d3, 240
    sw d3, p2[12]
    movi d3, 32768
    sw d3, p2[20]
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
    sub d3, d6, d4
    sw d4, p1[d2 - 4]
    movi d4, 6208
    blt d3, d4, .L63
    movi d3, 6208
.L63:
    lui d4, 131072
    add d3, d3, d4
    sw d3, p1[d2 - 8]
    lp p2, p1[d1 - 3]
    call "java.lang.Object.<init>"
    lw d3, p1[d2 - 8]
    lp p2, p1[d1 - 3]
    sw d3, p2[8]
    lw d4, p1[d2 - 4]
    add d4, d3, d4
    addi d4, d4, -1
    srli d4, d4, 28
    movi d5, 2
    sll d4, d5, d4
    srli d5, d3, 28
    movi d3, 1
    sll d5, d3, d5
    sub d4, d4, d5
    sw d4, p2[12]
    movi d4, 32768
    sw d4, p2[20]
    lp p3, p1[d1 - 1]
    sp p2, p3[4]
    movi d6, 16
    static p6, d3, d6
    movi d3, 22
    sh d3, p6[2]
    sp p6, p1[d1 - 3]
    lp p2, p1[d1 - 3]
    call "java.lang.Object.<init>"
    movi d3, 12
    static p2, d0, d3
    movi d3, 23
    sh d3, p2[2]
    sp p2, p1[d1 - 2]
    call "java.lang.Object.<init>"
    lp p2, p1[d1 - 2]
    lp p6, p1[d1 - 3]
    sp p2, p6[0]
    sp p6, p15[3]
    lp p3, p1[d1 - 1]
    sp p3, p15[0]
    addi d1, d1, -3
    addi d2, d2, -8
    ret
.endfunc

.func tagfree.gc.StopTheWorld.allocate
    addi d2, d2, 8
    push p0
    push p0
    push p0
    push p3
    push p2
    lp p3, p1[d1 - 1]
.L64:
    lp p6, p3[0]
    pi d0, p6
    movi d4, 0
    movi d5, 1
    cas d4, d5, p6[d0 + 8]
    beq d4, d0, .L65
    movi d4, 1
.L66:
    movi d5, 0
    cas d5, d4, p6[d0 + 8]
    bne d5, d0, .L66
.L65:
    lp p2, p3[3]
    lp p4, p3[1]
    lw d4, p4[8]
    sp p4, p1[d1 - 3]
    movi d5, 2
    div d4, d4, d5
    lw d5, p2[16]
    sub d5, d4, d5
    andi d5, d5, -8
    bge d5, d3, .L67
    movi d4, 0
    sw d3, p1[d2 - 4]
    j .L68
.L67:
    getc d6, started
    popcnt d6, d6
    slli d6, d6, 3
    div d4, d4, d6
    andi d4, d4, -8
    movi d6, 256
    bge d4, d6, .L69
    movi d4, 256
.L69:
    lw d6, p2[20]
    blt d5, d6, .L70
    mov d5, d6
.L70:
    bge d5, d4, .L71
    mov d4, d5
.L71:
    movi d5, 8
    div d5, d4, d5
    blt d5, d3, .L72
    lw d6, p2[8]
    lw d5, p2[16]
    add d6, d6, d5
    lp p3, p1[d1 - 2]
    sw d6, p3[28]
    add d6, d6, d4
    sw d6, p3[32]
    add d4, d5, d4
    sw d4, p2[16]
    movi d4, 1
    sw d3, p1[d2 - 4]
    j .L68
.L72:
    lw d5, p2[8]
    lw d4, p2[16]
    add d5, d5, d4
    lp p3, p1[d1 - 2]
    lw d6, p3[28]
    sw d6, p3[36]
    lw d7, p3[32]
    sub d6, d7, d6
    sw d6, p3[40]
    sw d5, p3[28]
    add d5, d5, d3
    sw d5, p3[32]
    add d4, d4, d3
    sw d3, p1[d2 - 4]
    sw d4, p2[16]
    movi d4, 1
.L68:
    sw.rel d0, p6[d0 + 8]
    bne d4, d0, .L73
    lp p2, p1[d1 - 2]
    call tagfree.gc.World.stop
    bne d3, d0, .L74
    lw d3, p1[d2 - 4]
    lp p3, p1[d1 - 1]
    j .L64
.L74:
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L75
    lui d3, 65536
.L76:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L76
    lp p2, p1[d1 - 1]
    j .L77
.L75:
    lp p2, p1[d1 - 1]
.L77:
    lp p4, p2[3]
    lp p3, p2[4]
    sp p3, p2[3]
    sp p4, p2[4]
    lp p2, p2[2]
    lw d3, p4[12]
    sp p4, p1[d1 - 4]
    sw d3, p2[8]
    sw d3, p2[12]
    sp p3, p2[0]
    sp p0, p2[1]
    lw d3, p3[8]
    lw d4, p3[16]
    add d3, d3, d4
    sw d3, p2[16]
    sw d3, p2[20]
    sp p2, p1[d1 - 5]
    call tagfree.gc.Trace.visitRoots
    lp p2, p1[d1 - 5]
    call tagfree.gc.Trace.finish
    sw d3, p1[d2 - 8]
    lp p2, p1[d1 - 4]
    lw d4, p2[8]
    lw d5, p2[16]
    movi d3, 4
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 4]
    sw d0, p2[16]
    lw d5, p1[d2 - 8]
    sext w0, d5
    slli w0, w0, 1
    lw d3, p1[d2 - 4]
    sext w1, d3
    slli w1, w1, 1
    slli w2, w0, 2
    add w4, w2, w1
    movi w0, 63
    shin w0, 65535
    add w0, w4, w0
    movi w1, -1
    slli w1, w1, 22
    and w0, w0, w1
    lp p2, p1[d1 - 3]
    lw d3, p2[8]
    sext w1, d3
    bge w1, w0, .L78
    lw d4, p2[12]
    sext w1, d4
    bge w0, w1, .L79
    trunc d4, w0
.L79:
    sw d4, p2[8]
.L78:
    movi d3, 1
    mov d4, d5
    call tagfree.gc.Report.send
    lp p2, p1[d1 - 1]
    lp p2, p2[3]
    lp p3, p1[d1 - 3]
    lw d3, p3[8]
    movi d4, 2
    div d4, d3, d4
    pi d0, p2
    lw d3, p1[d2 - 4]
    lp p3, p1[d1 - 2]
    call tagfree.gc.BumpSpace.supply
    sw d3, p1[d2 - 8]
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
    beq d3, d0, .L80
.L81:
    ctz d4, d3
    signal d4
    addi d6, d3, -1
    and d3, d3, d6
    bne d3, d0, .L81
    lw d3, p1[d2 - 8]
    j .L82
.L80:
    lw d3, p1[d2 - 8]
.L82:
    bne d3, d0, .L83
    addi d1, d1, -5
    addi d2, d2, -8
    ret
.L83:
    lp p3, p1[d1 - 2]
    j .L84
.L73:
    lp p3, p1[d1 - 2]
.L84:
    pi d0, p3
    lb d3, p15[0]
    beq d3, d0, .L85
    lw d3, p3[28]
    lw d4, p3[32]
    sub d5, d4, d3
    add d4, d3, d5
    andi d5, d5, 31
    sub d5, d4, d5
    beq d3, d5, .L86
    movi w0, 0
.L87:
    sd.raw w0, [d3]
    addi d6, d3, 8
    sd.raw w0, [d3 + 8]
    addi d6, d3, 16
    sd.raw w0, [d3 + 16]
    addi d6, d3, 24
    sd.raw w0, [d3 + 24]
    addi d3, d3, 32
    bne d3, d5, .L87
.L86:
    beq d3, d4, .L88
    movi w0, 0
.L89:
    sd.raw w0, [d3]
    addi d3, d3, 8
    bne d3, d4, .L89
    addi d1, d1, -5
    addi d2, d2, -8
    ret
.L88:
    addi d1, d1, -5
    addi d2, d2, -8
    ret
.L85:
    addi d1, d1, -5
    addi d2, d2, -8
    ret
.endfunc

.func tagfree.gc.Trace.begin
    sw d3, p2[8]
    beq p4, p0, .L90
    lw d8, p4[8]
    or d3, d3, d8
.L90:
    sw d3, p2[12]
    sp p3, p2[0]
    sp p4, p2[1]
    lw d3, p3[8]
    lw d4, p3[16]
    add d3, d3, d4
    sw d3, p2[16]
    sw d3, p2[20]
    ret
.endfunc

.func tagfree.gc.Trace.finish
    lw d3, p2[20]
    lw d6, p2[16]
    beq d6, d3, .L91
.L92:
    addi d4, d6, 8
    lw.raw d5, [d6]
    bge d5, d0, .L93
    movi d5, 0
.L93:
    add d5, d4, d5
    lw d7, p2[12]
    beq d4, d5, .L94
.L95:
    lw.raw d8, [d4]
    srli d10, d8, 28
    srl d9, d7, d10
    andi d9, d9, 1
    beq d9, d0, .L96
    lw.raw d9, [d8]
    andi d11, d9, 1
    beq d11, d0, .L97
    addi d8, d9, -1
    sw.raw d8, [d4]
    j .L96
.L97:
    lw d11, p2[8]
    srl d10, d11, d10
    andi d10, d10, 1
    beq d10, d0, .L98
    addi d10, d8, 4
    lw.raw d10, [d8 + 4]
    add d9, d9, d10
    addi d9, d9, 15
    andi d9, d9, -8
    add d10, d8, d9
    beq d8, d10, .L99
    mov d11, d3
    mov d12, d8
.L100:
    ld.raw w0, [d12]
    sd.raw w0, [d11]
    addi d12, d12, 8
    addi d11, d11, 8
    bne d12, d10, .L100
.L99:
    addi d10, d3, 1
    sw.raw d10, [d8]
    sw.raw d3, [d4]
    add d3, d3, d9
.L96:
    addi d4, d4, 4
    bne d4, d5, .L95
.L94:
    lw.raw d4, [d6]
    addi d5, d6, 4
    lw.raw d5, [d6 + 4]
    add d4, d4, d5
    addi d4, d4, 15
    andi d4, d4, -8
    add d6, d6, d4
    bne d6, d3, .L92
.L91:
    sw d3, p2[16]
    sw d3, p2[20]
    lp p3, p2[1]
    bne p3, p0, .L101
    lp p2, p2[0]
    lw d5, p2[8]
    lw d4, p2[16]
    add d5, d5, d4
    sub d3, d3, d5
    add d4, d4, d3
    sw d4, p2[16]
    ret
.L98:
    lp p2, p2[1]
    pi d0, p2
    break
.L101:
    break
.endfunc

.func tagfree.gc.Trace.visitRoots
    lw.raw d3, [d0 - 4]
    getc d4, static_top
    addi d6, d4, 8
    lui d8, 4096
    ori d8, d8, 9
    blt d6, d8, .L102
    lui d4, 4096
    ori d4, d4, 8
.L103:
    beq d4, d3, .L104
    addi d5, d4, 8
    lw.raw d7, [d4]
    lui d8, 131071
    ori d8, d8, 16383
    and d7, d7, d8
    add d8, d5, d7
    lw d7, p2[20]
    lw d9, p2[12]
    beq d5, d8, .L105
.L106:
    lw.raw d10, [d5]
    srli d12, d10, 28
    srl d11, d9, d12
    andi d11, d11, 1
    beq d11, d0, .L107
    lw.raw d11, [d10]
    andi d13, d11, 1
    beq d13, d0, .L108
    addi d10, d11, -1
    sw.raw d10, [d5]
    j .L107
.L108:
    lw d13, p2[8]
    srl d12, d13, d12
    andi d12, d12, 1
    beq d12, d0, .L109
    addi d12, d10, 4
    lw.raw d12, [d10 + 4]
    add d11, d11, d12
    addi d11, d11, 15
    andi d11, d11, -8
    add d12, d10, d11
    beq d10, d12, .L110
    mov d13, d7
    mov d14, d10
.L111:
    ld.raw w0, [d14]
    sd.raw w0, [d13]
    addi d14, d14, 8
    addi d13, d13, 8
    bne d14, d12, .L111
.L110:
    addi d12, d7, 1
    sw.raw d12, [d10]
    sw.raw d7, [d5]
    add d7, d7, d11
.L107:
    addi d5, d5, 4
    bne d5, d8, .L106
.L105:
    sw d7, p2[20]
.L104:
    addi d5, d4, -8
    lw.raw d5, [d4 - 8]
    add d4, d4, d5
    blt d4, d6, .L103
    ret
.L102:
    ret
.L109:
    lp p2, p2[1]
    pi d0, p2
    break
.endfunc

.func tagfree.gc.World.stop
    lw d3, p2[8]
    addi d4, d3, 1
    lp p6, p15[3]
    movi d5, 0
    cas d5, d4, p6[d0 + 8]
    beq d5, d0, .L112
    call tagfree.gc.World.yieldTo
    movi d3, 0
    ret
.L112:
    addi d2, d2, 4
    movi d4, 1
    sll d3, d4, d3
    xori d4, d3, -1
    getc d3, started
    and d3, d3, d4
    sw d4, p1[d2 - 4]
    beq d3, d0, .L113
.L114:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L114
.L113:
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    xori d3, d3, -1
    getc d4, started
    and d4, d3, d4
    lw d3, p1[d2 - 4]
    and d4, d4, d3
    beq d4, d0, .L115
.L116:
    call tagfree.gc.Processor.sleep
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    xori d3, d3, -1
    getc d4, started
    and d4, d3, d4
    lw d3, p1[d2 - 4]
    and d4, d4, d3
    bne d4, d0, .L116
.L115:
    lp p2, p15[2]
    bne p2, p0, .L117
    movi d3, 2
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    movi d3, 1
    addi d2, d2, -4
    ret
.L117:
    break
.endfunc

.func tagfree.gc.World.yieldTo
    addi d2, d2, 4
    lw d3, p2[8]
    movi d5, 1
    sll d5, d5, d3
    sw d5, p1[d2 - 4]
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 8]
    beq d3, d0, .L118
.L119:
    lp p2, p15[3]
    faa d4, d5, p2[d0 + 12]
    addi d3, d3, -1
    signal d3
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    and d3, d3, d5
    beq d3, d0, .L120
.L121:
    lp p2, p15[0]
    pi d0, p2
    call tagfree.gc.Processor.sleep
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    lw d5, p1[d2 - 4]
    and d3, d3, d5
    bne d3, d0, .L121
.L120:
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 8]
    bne d3, d0, .L119
    addi d2, d2, -4
    ret
.L118:
    addi d2, d2, -4
    ret
.endfunc

.const

.global _collector_statics
_collector_statics: .object
    .word 4, 1
.endobject
