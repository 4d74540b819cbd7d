; An edge profile, built by a service core while the program runs on another.
;
;     tagfree run samples/rpa/edge-profile.s --cores 2
;
; The program has no code for profiling. RPA sends each of its branches to a queue, which core 1 reads with
; ordinary loads.

.include "system.s"

; Profile control registers, from docs/rpa.md.
.equ PCR_QUEUE_ADDRESS, 0x40
.equ PCR_QUEUE_SIZE, 0x41
.equ PCR_POOL, 0x80
.equ PCR_CORES, 0x90
.equ PCR_QUEUE_READERS, 0xa0

; A message: the fields in the order collected, and the ready word.
.equ PC, 0
.equ TARGET, 4
.equ TAKEN, 8
.equ READY, 28
.equ MESSAGE_BYTES, 32

; The static object that the cores share: the queue, its buffer read status word, and a flag.
.equ HEADER_BYTES, 8
.equ MESSAGES, 128
.equ STATUS, MESSAGES * MESSAGE_BYTES
.equ FINISHED, STATUS + 4
.equ SHARED_BYTES, FINISHED + 4

; The profile has a row for each instruction of the program: a count for each way, and the target.
.equ NOT_TAKEN_COUNT, 0
.equ TAKEN_COUNT, 4
.equ ROW_TARGET, 8
.equ ROW_BYTES, 16

.macro pcr number, value
    li d3, \number
    mov d4, \value
    set_pcr d3, d4
.endmacro

.const

queries: .object
.rpa
    for opBRANCH always collect pc target taken;
    send 0 stop;
.endrpa
.endobject

.code

; The program: takes each number from 1 to 100 to 1 by Collatz's rule.
.func collatz
    li d3, 1
.Lnumber:
    mov d4, d3
.Lstep:
    beqi d4, 1, .Lreached_one
    andi d5, d4, 1
    bnez d5, .Lodd
    srli d4, d4, 1
    j .Lstep
.Lodd:
    muli d4, d4, 3
    addi d4, d4, 1
    j .Lstep
.Lreached_one:
    addi d3, d3, 1
    blti d3, 101, .Lnumber
    trap 0
.endfunc
collatz_end:

.global _boot
.func _boot
    getc d3, cores
    bgei d3, 2, .Lenough_cores
    print "the service thread needs a core of its own: run with --cores 2\n", STDERR
    exit 1
.Lenough_cores:
    li d3, SHARED_BYTES
    static p15, d0, d3
    li d3, 1
    la d4, service
    start d3, d4, p15

    addr d5, p15
    addi d5, d5, HEADER_BYTES
    pcr PCR_QUEUE_ADDRESS, d5
    pcr PCR_QUEUE_SIZE, MESSAGES
    pcr PCR_QUEUE_READERS, 1 << 1       ; A message wakes core 1.
    pcr PCR_POOL, 1 << 0                ; Pool 0 is queue 0.

    pcr PCR_CORES, 0                    ; The branch of the loop below is not to be counted.
    const p2, queries
    li d5, 0
    delta d6, p2
.Lload:
    lw d3, p2[d5]
    lw d4, p2[d5 + 4]
    set_pcr d3, d4
    addi d5, d5, 8
    bltu d5, d6, .Lload
    pcr PCR_CORES, 1 << 0

    la d3, finished
    setc vector, d3
    la d3, collatz
    setc epc, d3
    eret
.endfunc

.func finished
    li d3, 1
    sw d3, p15[FINISHED]
    signal d3
    wait
.endfunc

; Runs on core 1, with the shared object in p2.
.func service
    .alias profile, p3
    .alias message, d7                  ; the offset of the next message
    .alias total, d8                    ; the messages read
    .alias base, d9
    la base, collatz
    la d3, collatz_end
    sub d3, d3, base
    muli d3, d3, ROW_BYTES / 4
    static profile, d0, d3
.Lpoll:
    lw d6, p2[FINISHED]                 ; Read first: once it is set, an empty queue stays empty.
    lw d3, p2[message + READY]
    bnez d3, .Lread
    sw total, p2[STATUS]
    bnez d6, report
    wait
    j .Lpoll
.Lread:
    lw d3, p2[message + PC]
    sub d3, d3, base
    muli d3, d3, ROW_BYTES / 4
    lw d4, p2[message + TARGET]
    sw d4, profile[d3 + ROW_TARGET]
    lw d4, p2[message + TAKEN]
    muli d4, d4, TAKEN_COUNT
    add d3, d3, d4
    lw d4, profile[d3]
    addi d4, d4, 1
    sw d4, profile[d3]

    sw d0, p2[message + READY]
    addi total, total, 1
    addi message, message, MESSAGE_BYTES
    andi message, message, STATUS - 1
    j .Lpoll
.endfunc

; Prints both edges of each branch.
.func report
    .alias row, d10
    delta d11, profile
.Lrow:
    lw d5, profile[row + ROW_TARGET]
    beqz d5, .Lnext_row
    srli d3, row, 2
    sub d4, d5, base
    lw d5, profile[row + TAKEN_COUNT]
    call print_edge
    addi d4, d3, 4
    lw d5, profile[row + NOT_TAKEN_COUNT]
    call print_edge
.Lnext_row:
    addi row, row, ROW_BYTES
    bltu row, d11, .Lrow
    exit 0
.endfunc

; Prints the edge from offset d3 to offset d4, which was followed d5 times.
.func print_edge
    print "collatz+"
    print_int d3
    print " -> collatz+"
    print_int d4
    print ": "
    print_int d5
    print "\n"
    ret
.endfunc
