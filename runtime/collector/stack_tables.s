; The native method of tagfree.gc.StackTables, for programs that have the tables.

.code

; int header()
.global tagfree.gc.StackTables.header
.func tagfree.gc.StackTables.header
    la d3, _stack_tables + Isa.HEADER
    ret
.endfunc
