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
    j .L5
    j .L6
    j .L7
    j .L8
    j .L9
    j .L10
    j .L11
    j .L12
    j .L13
    j .L14
    j .L12
.L5:
    call tagfree.gc.World.add
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.yieldTo
    lp p2, p1[d1 - 1]
    j .L15
.L6:
    lw d3, p2[40]
    blti d3, 1, .L16
    lw d4, p2[36]
    sw d4, p2[28]
    add d3, d4, d3
    sw d3, p2[32]
    sw d0, p2[40]
.L16:
    lw d3, p2[32]
    lw d4, p2[28]
    sub d4, d3, d4
    mov d3, d7
    bge d4, d3, .L15
    lp p2, p15[0]
    lp p3, p1[d1 - 1]
    lhu d15, p2[2]
    const p13, .L17  ; tagfree.gc.Plan.allocate
    lw d15, p13[d15*4]
    call d15
    lp p2, p1[d1 - 1]
    j .L15
.L7:
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L18
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.collectNow
.L18:
    lp p2, p1[d1 - 1]
    j .L15
.L8:
    mov d3, d7
    bne d3, d0, .L19
    lp p3, p15[0]
    lhu d5, p3[2]
    bgei d5, 21, .L20
    lp p2, p3[1]
    lw d3, p2[8]
    movi d5, 2
    div d3, d3, d5
    lp p2, p3[3]
    lw d5, p2[16]
    sub d3, d3, d5
    lp p2, p1[d1 - 1]
    j .L21
.L20:
    lw d3, p3[8]
    lp p2, p3[0]
    lw d5, p2[16]
    sub d3, d3, d5
    lp p2, p1[d1 - 1]
.L21:
    lw d5, p2[28]
    sub d4, d4, d5
    lw d5, p2[40]
    add d4, d4, d5
    add d3, d3, d4
    sext w0, d3
    addi d1, d1, -1
    ret
.L19:
    bnei d3, 1, .L22
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L23
    lp p2, p2[1]
    lw d3, p2[8]
    movi d4, 2
    div d3, d3, d4
    j .L24
.L23:
    lw d3, p2[8]
.L24:
    sext w0, d3
    addi d1, d1, -1
    ret
.L22:
    lp p5, p15[0]
    lhu d7, p5[2]
    bgei d7, 21, .L25
    lp p2, p5[1]
    lw d3, p2[12]
    movi d4, 2
    div d3, d3, d4
    j .L26
.L25:
    lw d3, p5[8]
.L26:
    sext w0, d3
    addi d1, d1, -1
    ret
.L9:
    lp p2, p15[0]
    lhu d3, p2[2]
    bgei d3, 21, .L27
    movi d3, 0
    movi d4, 0
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.stopAndCollect
    beq d3, d0, .L27
    call tagfree.gc.World.resume
.L27:
    lp p2, p1[d1 - 1]
    j .L15
.L10:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    call tagfree.gc.World.yieldTo
    lp p2, p1[d1 - 1]
    j .L15
.L11:
    mov d3, d7
    lp p2, p15[0]
    lhu d4, p2[2]
    bgei d4, 21, .L28
    andi d3, d3, 3
    bne d3, d0, .L29
    movi d3, 1
    j .L30
.L29:
    movi d3, 0
.L30:
    movi d4, 0
    lp p3, p1[d1 - 1]
    call tagfree.gc.StopTheWorld.stopAndCollect
    beq d3, d0, .L28
    call tagfree.gc.World.resume
.L28:
    lp p2, p1[d1 - 1]
    j .L15
.L13:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    j .L15
.L14:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
    j .L15
.L12:
    lp p2, p15[0]
    pi d0, p2
    lp p2, p1[d1 - 1]
.L15:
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
    beq d3, d0, .L31
    movi d3, 1
    setc alloc_zeroed, d3
    addi d1, d1, -1
    ret
.L31:
    addi d1, d1, -1
    ret
.endfunc

.func tagfree.gc.Memory.zero
    add d5, d3, d4
    andi d6, d4, 31
    sub d7, d5, d6
    beq d3, d7, .L32
    movi w0, 0
.L33:
    sd.raw w0, [d3]
    addi d4, d3, 8
    sd.raw w0, [d3 + 8]
    addi d4, d3, 16
    sd.raw w0, [d3 + 16]
    addi d4, d3, 24
    sd.raw w0, [d3 + 24]
    addi d3, d3, 32
    bne d3, d7, .L33
.L32:
    beq d3, d5, .L34
    movi w0, 0
.L35:
    sd.raw w0, [d3]
    addi d3, d3, 8
    bne d3, d5, .L35
    ret
.L34:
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
    beq d8, d0, .L36
    movi d3, 1
.L37:
    movi d4, 0
    cas d4, d3, p4[d0 + 8]
    bne d4, d0, .L37
    sp p4, p1[d1 - 2]
    j .L38
.L36:
    sp p4, p1[d1 - 2]
.L38:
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
    bne d4, d0, .L39
    lp p3, p1[d1 - 4]
    lw d5, p3[16]
    lw d3, p1[d2 - 4]
    sub d3, d3, d5
    lp p2, p1[d1 - 3]
    lw d5, p2[12]
    slli d5, d5, 1
    bge d3, d5, .L40
    sw d0, p2[12]
    lp p4, p1[d1 - 2]
    j .L41
.L40:
    lp p4, p1[d1 - 2]
    j .L41
.L39:
    lp p4, p1[d1 - 2]
.L41:
    sw.rel d0, p4[d0 + 8]
    beq d4, d0, .L42
    lp p3, p1[d1 - 1]
    pi d0, p3
    lb d3, p15[0]
    beq d3, d0, .L43
    lw d3, p3[28]
    lw d4, p3[32]
    sub d4, d4, d3
    call tagfree.gc.Memory.zero
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L43:
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L42:
    addi d1, d1, -4
    addi d2, d2, -4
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
    call "java.lang.Object.<init>"
    lui d3, 512
    lp p2, p1[d1 - 2]
    sw d3, p2[8]
    lui d3, 65536
    sw d3, p2[12]
    getc d3, heap_bytes
    beq d3, d0, .L44
    bge d3, d0, .L45
    lui d3, 131071
    ori d3, d3, 16383
.L45:
    andi d3, d3, -16
    sw d3, p2[8]
    sw d3, p2[12]
.L44:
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
    lui d4, 65535
    ori d4, d4, 16383
    lw d3, p1[d2 - 4]
    add d4, d3, d4
    srli d3, d4, 28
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
    movi d3, 4
    lw d4, p1[d2 - 4]
    div d3, d4, d3
    movi d4, 65536
    blt d3, d4, .L46
    movi d3, 65536
.L46:
    sw d3, p3[12]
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
    call "java.lang.Object.<init>"
    lui d3, 512
    lp p2, p1[d1 - 2]
    sw d3, p2[8]
    lui d3, 65536
    sw d3, p2[12]
    getc d3, heap_bytes
    beq d3, d0, .L47
    bge d3, d0, .L48
    lui d3, 131071
    ori d3, d3, 16383
.L48:
    andi d3, d3, -16
    sw d3, p2[8]
    sw d3, p2[12]
    lp p3, p1[d1 - 1]
    j .L49
.L47:
    lp p3, p1[d1 - 1]
.L49:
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
    blt d3, d4, .L50
    movi d3, 6208
.L50:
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
    mov p2, p6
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
    addi d2, d2, 4
    push p0
    push p0
    push p3
    push p2
    sw d3, p1[d2 - 4]
    mov p3, p2
.L51:
    lp p6, p3[0]
    pi d0, p6
    movi d3, 0
    movi d4, 1
    cas d3, d4, p6[d0 + 8]
    beq d3, d0, .L52
    movi d3, 1
.L53:
    movi d4, 0
    cas d4, d3, p6[d0 + 8]
    bne d4, d0, .L53
    sp p6, p1[d1 - 3]
    j .L54
.L52:
    sp p6, p1[d1 - 3]
.L54:
    lp p2, p3[3]
    lp p4, p3[1]
    lw d3, p4[8]
    sp p4, p1[d1 - 4]
    movi d4, 2
    div d4, d3, d4
    pi d0, p2
    lw d3, p1[d2 - 4]
    lp p3, p1[d1 - 2]
    call tagfree.gc.BumpSpace.supply
    lp p6, p1[d1 - 3]
    sw.rel d0, p6[d0 + 8]
    bne d3, d0, .L55
    movi d3, 5
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    movi d3, 0
    lw d4, p1[d2 - 4]
    lp p2, p1[d1 - 1]
    lp p3, p1[d1 - 2]
    call tagfree.gc.StopTheWorld.stopAndCollect
    bne d3, d0, .L56
    lp p3, p1[d1 - 1]
    j .L51
.L56:
    lp p2, p1[d1 - 1]
    lp p2, p2[3]
    lp p3, p1[d1 - 4]
    lw d3, p3[8]
    movi d4, 2
    div d4, d3, d4
    pi d0, p2
    lw d3, p1[d2 - 4]
    lp p3, p1[d1 - 2]
    call tagfree.gc.BumpSpace.supply
    sw d3, p1[d2 - 4]
    call tagfree.gc.World.resume
    lw d3, p1[d2 - 4]
    bne d3, d0, .L57
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L57:
    lp p3, p1[d1 - 2]
    j .L58
.L55:
    lp p3, p1[d1 - 2]
.L58:
    pi d0, p3
    lb d3, p15[0]
    beq d3, d0, .L59
    lw d3, p3[28]
    lw d4, p3[32]
    sub d4, d4, d3
    call tagfree.gc.Memory.zero
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.L59:
    addi d1, d1, -4
    addi d2, d2, -4
    ret
.endfunc

.func tagfree.gc.StopTheWorld.collectNow
    push p3
    push p2
    movi d3, 1
    movi d4, 0
    call tagfree.gc.StopTheWorld.stopAndCollect
    bne d3, d0, .L60
.L61:
    movi d3, 1
    movi d4, 0
    lp p2, p1[d1 - 1]
    lp p3, p1[d1 - 2]
    call tagfree.gc.StopTheWorld.stopAndCollect
    beq d3, d0, .L61
.L60:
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
    bne d3, d0, .L62
    movi d3, 0
    addi d1, d1, -3
    addi d2, d2, -8
    ret
.L62:
    movi d3, 0
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp p2, p15[2]
    bne p2, p0, .L63
    movi d3, 2
    movi d4, 0
    movi d5, 0
    call tagfree.gc.Report.send
    lp.acq p2, p15[d0 + 1]
    beq p2, p0, .L64
    lui d3, 65536
.L65:
    sw d3, p2[28]
    sw d3, p2[32]
    sw d0, p2[40]
    lp p2, p2[0]
    bne p2, p0, .L65
    lp p5, p1[d1 - 1]
    j .L66
.L64:
    lp p5, p1[d1 - 1]
.L66:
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
    bge w1, w0, .L67
    lw d4, p2[12]
    sext w1, d4
    bge w0, w1, .L68
    trunc d4, w0
.L68:
    sw d4, p2[8]
.L67:
    movi d3, 1
    mov d4, d5
    call tagfree.gc.Report.send
    movi d3, 1
    addi d1, d1, -3
    addi d2, d2, -8
    ret
.L63:
    break
.endfunc

.func tagfree.gc.Trace.finish
    lw d3, p2[20]
    lw d6, p2[16]
    beq d6, d3, .L69
.L70:
    lw.raw d5, [d6]
    addi d4, d6, 8
    bge d5, d0, .L71
    movi d5, 0
.L71:
    add d5, d4, d5
    lw d7, p2[12]
    beq d4, d5, .L72
.L73:
    lw.raw d8, [d4]
    srli d10, d8, 28
    srl d9, d7, d10
    andi d9, d9, 1
    beq d9, d0, .L74
    lw.raw d9, [d8]
    andi d11, d9, 1
    beq d11, d0, .L75
    addi d8, d9, -1
    sw.raw d8, [d4]
    j .L74
.L75:
    lw d11, p2[8]
    srl d10, d11, d10
    andi d10, d10, 1
    beq d10, d0, .L76
    addi d10, d8, 4
    lw.raw d10, [d8 + 4]
    add d9, d9, d10
    addi d9, d9, 15
    andi d9, d9, -8
    add d10, d8, d9
    beq d8, d10, .L77
    mov d11, d3
    mov d12, d8
.L78:
    ld.raw w0, [d12]
    sd.raw w0, [d11]
    addi d12, d12, 8
    addi d11, d11, 8
    bne d12, d10, .L78
.L77:
    addi d10, d3, 1
    sw.raw d10, [d8]
    sw.raw d3, [d4]
    add d3, d3, d9
.L74:
    addi d4, d4, 4
    bne d4, d5, .L73
.L72:
    lw.raw d4, [d6]
    addi d5, d6, 4
    lw.raw d5, [d6 + 4]
    add d4, d4, d5
    addi d4, d4, 15
    andi d4, d4, -8
    add d6, d6, d4
    bne d6, d3, .L70
.L69:
    sw d3, p2[16]
    sw d3, p2[20]
    lp p3, p2[1]
    bne p3, p0, .L79
    lp p2, p2[0]
    lw d5, p2[8]
    lw d4, p2[16]
    add d5, d5, d4
    sub d3, d3, d5
    add d4, d4, d3
    sw d4, p2[16]
    ret
.L76:
    lp p2, p2[1]
    pi d0, p2
    break
.L79:
    break
.endfunc

.func tagfree.gc.Trace.visitRoots
    lw.raw d3, [d0 - 4]
    getc d4, static_top
    addi d6, d4, 8
    lui d8, 4096
    ori d8, d8, 9
    blt d6, d8, .L80
    lui d4, 4096
    ori d4, d4, 8
.L81:
    beq d4, d3, .L82
    lw.raw d5, [d4]
    lui d7, 131071
    ori d7, d7, 16383
    and d5, d5, d7
    addi d7, d4, 8
    add d8, d7, d5
    lw d5, p2[20]
    lw d9, p2[12]
    beq d7, d8, .L83
.L84:
    lw.raw d10, [d7]
    srli d12, d10, 28
    srl d11, d9, d12
    andi d11, d11, 1
    beq d11, d0, .L85
    lw.raw d11, [d10]
    andi d13, d11, 1
    beq d13, d0, .L86
    addi d10, d11, -1
    sw.raw d10, [d7]
    j .L85
.L86:
    lw d13, p2[8]
    srl d12, d13, d12
    andi d12, d12, 1
    beq d12, d0, .L87
    addi d12, d10, 4
    lw.raw d12, [d10 + 4]
    add d11, d11, d12
    addi d11, d11, 15
    andi d11, d11, -8
    add d12, d10, d11
    beq d10, d12, .L88
    mov d13, d5
    mov d14, d10
.L89:
    ld.raw w0, [d14]
    sd.raw w0, [d13]
    addi d14, d14, 8
    addi d13, d13, 8
    bne d14, d12, .L89
.L88:
    addi d12, d5, 1
    sw.raw d12, [d10]
    sw.raw d5, [d7]
    add d5, d5, d11
.L85:
    addi d7, d7, 4
    bne d7, d8, .L84
.L83:
    sw d5, p2[20]
.L82:
    addi d5, d4, -8
    lw.raw d5, [d4 - 8]
    add d4, d4, d5
    blt d4, d6, .L81
    ret
.L80:
    ret
.L87:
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
    beq d8, d0, .L90
    movi d3, 1
.L91:
    movi d4, 0
    cas d4, d3, p4[d0 + 8]
    bne d4, d0, .L91
.L90:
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
    beq d4, d0, .L92
    call tagfree.gc.World.yieldTo
    movi d3, 0
    ret
.L92:
    addi d2, d2, 4
    movi d4, 1
    sll d3, d4, d3
    xori d4, d3, -1
    getc d3, started
    and d3, d3, d4
    sw d4, p1[d2 - 4]
    beq d3, d0, .L93
.L94:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L94
.L93:
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    xori d3, d3, -1
    getc d4, started
    and d4, d3, d4
    lw d3, p1[d2 - 4]
    and d4, d4, d3
    beq d4, d0, .L95
.L96:
    call tagfree.gc.Processor.sleep
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    xori d3, d3, -1
    getc d4, started
    and d4, d3, d4
    lw d3, p1[d2 - 4]
    and d4, d4, d3
    bne d4, d0, .L96
    movi d3, 1
    addi d2, d2, -4
    ret
.L95:
    movi d3, 1
    addi d2, d2, -4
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
    beq d3, d0, .L97
.L98:
    ctz d4, d3
    signal d4
    addi d4, d3, -1
    and d3, d3, d4
    bne d3, d0, .L98
    ret
.L97:
    ret
.endfunc

.func tagfree.gc.World.yieldTo
    lw d3, p2[8]
    movi d5, 1
    sll d5, d5, d3
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 8]
    beq d3, d0, .L99
    addi d2, d2, 4
    sw d5, p1[d2 - 4]
.L100:
    lp p2, p15[3]
    faa d4, d5, p2[d0 + 12]
    addi d3, d3, -1
    signal d3
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    and d3, d3, d5
    beq d3, d0, .L101
.L102:
    lp p2, p15[0]
    pi d0, p2
    call tagfree.gc.Processor.sleep
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 12]
    lw d5, p1[d2 - 4]
    and d3, d3, d5
    bne d3, d0, .L102
.L101:
    lp p2, p15[3]
    lw.acq d3, p2[d0 + 8]
    bne d3, d0, .L100
    addi d2, d2, -4
    ret
.L99:
    ret
.endfunc

.const

.L17: .object
    .word 0, 0, 0, 0, 0, 0, 0, 0
    .word 0, 0, 0, 0, 0, 0, 0, 0
    .word 0, 0, 0, 0, tagfree.gc.StopTheWorld.allocate, tagfree.gc.NoCollection.allocate
.endobject
.global _collector_statics
_collector_statics: .object
    .word 4, 1
.endobject
