//! Says why a run stopped, and where.

use tagfree_asm::Executable;
use tagfree_emu::{Machine, Stop};
use tagfree_isa::Instruction;
use tagfree_isa::layout::{CODE_BASE, WORD};

/// `None` if the program ended as it meant to.
pub fn describe(stop: &Stop, machine: &Machine, executable: &Executable) -> Option<String> {
    let reason = reason(stop, machine)?;
    let (pc, core) = (machine.pc(), machine.current_core());
    let core = if core == 0 { String::new() } else { format!(", on core {core}") };
    Some(format!("{reason}\n  --> {}{core}\n      {}", place(executable, pc), instruction(executable, pc)))
}

/// The same, without the place.
pub fn reason(stop: &Stop, machine: &Machine) -> Option<String> {
    Some(match stop {
        Stop::Exit(_) | Stop::OutputClosed => return None,
        Stop::Fault(fault) => format!("unhandled fault {fault}"),
        Stop::Limit => format!("stopped at the limit of {} instructions", machine.statistics().instructions),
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
pub fn place(executable: &Executable, pc: u32) -> String {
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
pub fn instruction(executable: &Executable, pc: u32) -> String {
    let Some(&word) = executable.image().code.get((pc.wrapping_sub(CODE_BASE) / WORD) as usize) else {
        return "(past the end of the code: end the program with `sys exit`)".into();
    };
    let name = |address| Some(executable.symbols().ok()?.starting_at(address)?.name.clone());
    Instruction::decode(word)
        .map_or(format!(".inst {word:#010x}"), |decoded| decoded.display_with(pc, name).to_string())
}
