; Core 0 counts for a long while, and then raises a flag. The others wait for it in loops of several kinds, and
; count the rounds of the one kind that has an effect.

.equ FLAG, 0
.equ ROUNDS, 4

_boot:
    li d3, 8
    static p2, d0, d3
    li d3, 1
    la d4, polls
    start d3, d4, p2
    li d3, 2
    la d4, polls_through_calls
    start d3, d4, p2
    li d3, 3
    la d4, counts_in_memory
    start d3, d4, p2
    li d5, 150000
1:  addi d5, d5, -1
    bnez d5, 1b
    sw d4, p2[FLAG]
    li d5, 30000
1:  addi d5, d5, -1
    bnez d5, 1b
    lw d3, p2[ROUNDS]
    sys exit

polls:
    lw d3, p2[FLAG]
    beqz d3, polls
sleeps:
    wait
    j sleeps

polls_through_calls:
    call reads_flag
    call reads_flag
    beqz d3, polls_through_calls
    j sleeps

reads_flag:
    lw d3, p2[FLAG]
    ret

; Its registers are the same in every round.
counts_in_memory:
    lw d4, p2[ROUNDS]
    addi d4, d4, 1
    sw d4, p2[ROUNDS]
    li d4, 0
    lw d3, p2[FLAG]
    beqz d3, counts_in_memory
    j sleeps
