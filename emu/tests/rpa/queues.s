; Core 0 sends the numbers from 1 to COUNT to pool 5, which has two queues of SIZE messages, 3 and 30. Each of
; READERS further cores reads one, and the second is slowed by DELAY. With SIGNALS they wait, and otherwise
; poll. The run ends with the sum of what was read in d4, and the second reader's count in d5.

.equ BYTES, SIZE * 32
.equ STATUS, BYTES
.equ SUM, STATUS + 4

.macro pcr number, value
    li d3, \number
    mov d4, \value
    set_pcr d3, d4
.endmacro

.macro queue object, number, reader
    li d3, SUM + 4
    static \object, d0, d3
    addr d5, \object
    addi d5, d5, 8
    pcr 0x40 + 2 * \number, d5
    pcr 0x41 + 2 * \number, SIZE
    pcr 0xa0 + \number, SIGNALS << \reader
    .if \reader <= READERS
        li d3, \reader
        la d4, read
        start d3, d4, \object
    .endif
.endmacro

.const
queries: .object
.rpa
    for opALU 1 always collect result core;
    send 5 send 6 stop;
.endrpa
.endobject

.code
_boot:
    queue p4, 3, 1
    queue p5, 30, 2
    pcr 0x80 + 5, 1 << 3 | 1 << 30 | 1 << 7     ; Queue 7 does not exist.
    pcr 0x90, 1
    const p2, queries
    li d5, 0
    delta d6, p2
1:  lw d3, p2[d5]
    lw d4, p2[d5 + 4]
    set_pcr d3, d4
    addi d5, d5, 8
    bltu d5, d6, 1b

    li d6, COUNT
    li d7, 0
2:  addi d7, d7, 1 @1
    bltu d7, d6, 2b

3:  lw d3, p4[STATUS]
    lw d5, p5[STATUS]
    add d3, d3, d5
    bne d3, d6, 3b
    lw d3, p4[SUM]
    lw d4, p5[SUM]
    add d4, d4, d3
    exit 0

read:
    getc d9, core
    addi d9, d9, -1
    li d3, DELAY
    mul d9, d9, d3
1:  lw d3, p2[d6 + 28]
    bnez d3, 2f
    .if SIGNALS
        wait
    .endif
    j 1b
2:  lw d3, p2[d6]
    add d7, d7, d3 @1                           ; not profiled, since this is not core 0
    sw d7, p2[SUM]
    sw d0, p2[d6 + 28]
    addi d8, d8, 1
    sw d8, p2[STATUS]
    addi d6, d6, 32
    li d3, BYTES
    remu d6, d6, d3
    mov d3, d9
3:  addi d3, d3, -1
    bgez d3, 3b
    j 1b
