; The start of a Java program.

.code

; Calls tagfree.vm.Start.run(Object registers, int cores) in user mode.
.global _boot
.func _boot
    const p2, _statics
    lw d3, p2[0]
    lw d4, p2[4]
    alloc p15, d3, d4
    la d3, _supervisor
    setc vector, d3
    la d3, tagfree.vm.Start.run
    setc epc, d3
    call _new_registers
    getc d3, cores
    eret
.endfunc
