; The whole write barrier of --gc rpa, as far as the program's cores are concerned, and the native method of
; tagfree.gc.rpa.BarrierPool that loads it.

.const

store_query: .object
.rpa
    // Heil and Smith's Figure 2. The compiler gives profile bits 1 to each store of a reference to the heap.
    for opSTORE 1 always collect op1 op2;
    if op1 <> 0 then send 3 stop else stop;
.endrpa
.endobject

.code

; void loadQuery()
.global tagfree.gc.rpa.BarrierPool.loadQuery
.func tagfree.gc.rpa.BarrierPool.loadQuery
    const p2, store_query
    movi d5, 0
    delta d6, p2
.Lnext_register:
    lw d3, p2[d5]
    lw d4, p2[d5 + 4]
    set_pcr d3, d4
    addi d5, d5, 8
    bltu d5, d6, .Lnext_register
    ret
.endfunc
