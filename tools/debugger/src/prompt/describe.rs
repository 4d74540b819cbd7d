//! The wording of a run's end and of its trace, which `tagfree run` shares with the prompt.

use tagfree_asm::Executable;
use tagfree_emu::{Machine, Stop};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{File, Instruction, Register};

use crate::trace::{Effect, Step};

/// Why a run ended, and where. `None` if the program ended as it meant to.
pub fn stop(stop: &Stop, machine: &Machine, executable: &Executable) -> Option<String> {
    let reason = reason(stop, machine)?;
    let (pc, core) = (machine.pc(), machine.current_core());
    let core = if core == 0 { String::new() } else { format!(", on core {core}") };
    Some(format!("{reason}\n  --> {}{core}\n      {}", place(executable, pc), instruction(executable, pc)))
}

/// The same, without the place.
pub(super) fn reason(stop: &Stop, machine: &Machine) -> Option<String> {
    Some(match stop {
        Stop::Exit(_) | Stop::OutputClosed => return None,
        Stop::Fault(fault) => format!("unhandled fault {fault}"),
        Stop::Limit => format!("stopped at the limit of {} instructions", machine.statistics().instructions),
        Stop::Interrupted => format!("interrupted after {} instructions", machine.statistics().instructions),
        Stop::Asleep => "every core waits for an interrupt, and no timer is set".into(),
        Stop::QueuesFull { core, pool } => {
            format!(
                "core {core} waits for room in the queues of pool {pool}, and no core is left to read them"
            )
        }
        Stop::CollectorLimit => {
            "stopped because the collector has done more work than --max-instructions allows it".into()
        }
        Stop::HeapCheck(error) => error.to_string(),
        Stop::NeedsTiming(reason) => reason.to_string(),
        Stop::Collector(error) => error.to_string(),
        other => format!("{other:?}"),
    })
}

/// An address as `file:line, in symbol+offset`, as far as the program tells.
fn place(executable: &Executable, pc: u32) -> String {
    let symbol = executable.symbols().ok().and_then(|symbols| symbols.at(pc));
    let symbol = symbol.map_or(format!("{pc:#x}"), |symbol| match pc - symbol.address {
        0 => symbol.name.clone(),
        offset => format!("{}+{offset}", symbol.name),
    });
    match executable.lines().ok().and_then(|lines| lines.at(pc)) {
        Some(line) => format!("{line}, in {symbol}"),
        None => symbol,
    }
}

/// The text of the instruction at an address.
pub(super) fn instruction(executable: &Executable, pc: u32) -> String {
    let Some(&word) = executable.image().code.get((pc.wrapping_sub(CODE_BASE) / WORD) as usize) else {
        return "(past the end of the code: end the program with `sys exit`)".into();
    };
    let name = |address| Some(executable.symbols().ok()?.starting_at(address)?.name.clone());
    Instruction::decode(word)
        .map_or(format!(".inst {word:#010x}"), |decoded| decoded.display_with(pc, name).to_string())
}

/// The line of a trace, with the instruction's place and the registers that it changed.
pub fn step(step: &Step, executable: &Executable) -> String {
    let change = |&(register, value): &(Register, u64)| match (register.file, value) {
        (File::Data, value) => format!("{register} = {}", value as i32),
        (File::Wide, value) => format!("{register} = {}", value as i64),
        (File::Pointer, 0) => format!("{register} = null"),
        (File::Pointer, address) => format!("{register} = {address:#x}"),
    };
    let effect = match &step.effect {
        Effect::Changed(changes) => changes.iter().map(change).collect::<Vec<_>>().join(", "),
        Effect::Fault(fault) => format!("fault {fault}"),
        Effect::NotCompleted => "not completed".into(),
    };
    let core = step.core.map(|core| format!("core {core:<2} ")).unwrap_or_default();
    let (place, text) = (place(executable, step.pc), instruction(executable, step.pc));
    format!("{:>8}  {core}{place:40}  {text:28}  {effect}", step.instructions).trim_end().to_owned() + "\n"
}
