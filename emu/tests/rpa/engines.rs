//! The JIT makes the same records as the interpreter, and attached queries change nothing in the program.

use tagfree_emu::{Engine, Message, Registers, Stop};
use tagfree_isa::Image;
use tagfree_isa::rpa::Queries;

use crate::random_program::{Mode, program, seeds};
use crate::{Listener, machine, queries};

/// Attaches the queries when some code has already been compiled.
fn run(image: &Image, engine: Engine, queries: &Queries) -> ((Stop, u32, Registers), Vec<Message>) {
    let (mut machine, mut listener) = (machine(image, engine, 1), Listener::default());
    machine.run(&mut listener, 1500);
    machine.attach(queries, 0).unwrap();
    let stop = machine.run(&mut listener, 8000);
    ((stop, machine.pc(), *machine.registers()), listener.0)
}

#[test]
fn random_programs_make_the_same_records() {
    let queries = queries(
        "for opBRANCH every 3 collect pc op1 op2 taken target; send 0 stop;
         for opJMP 0 1 opSYS always collect pc op1 result target pi delta; send 1 stop;
         for opLOAD opSTORE 1 2 every 2 collect op1 op2 op3 result address pi delta; send 2 stop;
         for opALU 3 opMULT opFLOAT every 9 collect instruction result; if every 2 then send 3; stop;",
    );
    let mut sent = 0;
    for seed in seeds(25) {
        let image = program(seed, Mode::User);
        let expected = run(&image, Engine::Interpreter, &queries);
        assert_eq!(run(&image, Engine::Interpreter, &Queries::default()).0, expected.0, "seed {seed}");
        assert!(run(&image, Engine::EagerJit, &queries) == expected, "seed {seed}");
        sent += expected.1.len();
        // A supervisor may leave anything in a register or a header for RPA to read.
        run(&program(seed, Mode::Supervisor), Engine::Interpreter, &queries);
    }
    assert!(sent > 10_000, "only {sent} records were compared");
}
