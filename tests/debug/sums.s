; Prints the running sum of the numbers that it reads, until a zero. A negative one makes it spin.

.include "system.s"

_start:
    read_int d7
    beqz d7, done
    bltz d7, stuck
    add d8, d8, d7
show:
    print "sum "
    print_int d8
    print "\n"
    j _start
done:
    exit 0
stuck:
    print "spinning\n"
spin:
    j spin
