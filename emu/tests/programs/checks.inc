; What every case may use. These overwrite d15, w15 and (when they end the run) d3.

.macro expect register, value
    li d15, \value
    beq \register, d15, 1f
    break
1:
.endmacro

.macro expect_wide register, value
    li w15, \value
    beq \register, w15, 1f
    break
1:
.endmacro

.macro expect_same a, b
    beq \a, \b, 1f
    break
1:
.endmacro

.macro pass
    li d3, 0
    sys exit
.endmacro

; From supervisor mode, enters `task` in user mode with `handler` as the trap handler.
.macro enter task, handler
    la d15, \handler
    setc vector, d15
    la d15, \task
    setc epc, d15
    eret
.endmacro
