; Prints a greeting and a number.

.include "system.s"

_start:
    print "Hello, world!\n"
    li d3, 6
    muli d3, d3, 7
    print "6 times 7 is "
    print_int d3
    print_char '\n'
    exit 0
