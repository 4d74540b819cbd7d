; The longest scan of the roots: all sixteen hold different objects, so new that both their lines are dirty in
; the caches. Which `alloc` starts the cycle does not matter, since each leaves the other fifteen in place.

.macro renew register
    alloc \register, 0, 24
    div d4, d9, d9              ; time for the collector to finish
    div d4, d9, d9
    div d4, d9, d9
.endmacro

_boot:
    li d9, 2000
1:  renew p2
    setc.p pending, p2
    renew p2
    setc.p fault_object, p2
    renew p2
    renew p3
    renew p4
    renew p5
    renew p6
    renew p7
    renew p8
    renew p9
    renew p10
    renew p11
    renew p12
    renew p13
    renew p14
    renew p15
    addi d9, d9, -1
    bnez d9, 1b
    li d3, 0
    sys exit
