//! `--trace`: a line on stderr for each instruction, with its place and the registers that it changed.

use std::fmt::Write as _;
use std::io::{self, Write};

use tagfree_asm::Executable;
use tagfree_emu::inspect::{Events, Inspector, Triggers};
use tagfree_emu::{Host, Machine, Registers, Stop};
use tagfree_isa::{File, Register};

use super::report;

/// Runs the machine to its end, or to `limit` instructions.
pub fn run(machine: &mut Machine, host: &mut dyn Host, limit: u64, executable: &Executable) -> Stop {
    let (mut inspector, mut triggers) = (Inspector::new(machine), Triggers::default());
    triggers.faults = true;
    while inspector.end().is_none() && inspector.instructions() < limit {
        if step(&mut inspector, host, &triggers, executable).1.is_err() {
            return Stop::OutputClosed;
        }
    }
    inspector.end().cloned().unwrap_or(Stop::Limit)
}

/// Takes one step and writes its line.
pub fn step(
    inspector: &mut Inspector,
    host: &mut dyn Host,
    triggers: &Triggers,
    executable: &Executable,
) -> (Events, io::Result<()>) {
    let (number, count) = (inspector.machine().current_core(), inspector.instructions());
    let before = inspector.core(number);
    let events = inspector.watch(host, inspector.steps() + 1, triggers);

    let effect = match (events.fault, inspector.end()) {
        (Some(fault), _) | (_, Some(&Stop::Fault(fault))) => format!("fault {fault}"),
        _ if inspector.instructions() == count => "not completed".into(),
        _ => changes(&before.registers, &inspector.core(number).registers),
    };
    let mut line = format!("{count:>8}  ");
    if inspector.cores() > 1 {
        _ = write!(line, "core {number:<2} ");
    }
    let (place, text) = (report::place(executable, before.pc), report::instruction(executable, before.pc));
    _ = write!(line, "{place:40}  {text:28}  {effect}");
    (events, io::stderr().write_all(format!("{}\n", line.trim_end()).as_bytes()))
}

fn changes(before: &Registers, after: &Registers) -> String {
    let show = |register: Register| match (register.file, after.get(register)) {
        (File::Data, value) => format!("{register} = {}", value as i32),
        (File::Wide, value) => format!("{register} = {}", value as i64),
        (File::Pointer, 0) => format!("{register} = null"),
        (File::Pointer, address) => format!("{register} = {address:#x}"),
    };
    let changed = registers().filter(|&register| before.get(register) != after.get(register));
    changed.map(show).collect::<Vec<_>>().join(", ")
}

/// The registers of all three files.
pub fn registers() -> impl Iterator<Item = Register> {
    let of_file = |file| (0..Register::COUNT).map(move |number| Register { file, number });
    [File::Data, File::Pointer, File::Wide].into_iter().flat_map(of_file)
}
