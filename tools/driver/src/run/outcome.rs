//! How a run ended, and the form in which `--stats` writes that.

use serde::Serialize;
use serde_json::{Value, json};
use tagfree_abi::symbols::{END_RUN, JAVA_CODE};
use tagfree_emu::{Machine, Statistics, Stop};
use tagfree_isa::{Cause, Control, File, Register};

use crate::Program;

/// The exit statuses that are not the guest's.
const AT_LIMIT: u8 = 124;
const FAULTED: u8 = 134;
/// What a shell reports for a process that Ctrl-C or a closed pipe ended.
const INTERRUPTED: u8 = 130;
const OUTPUT_CLOSED: u8 = 141;

/// At [`END_RUN`], says whether a thread has died of an `OutOfMemoryError`.
const RAN_OUT_OF_MEMORY: Register = Register { file: File::Data, number: 4 };

/// What a run came to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// Why it ended.
    pub reason: Reason,
    /// The status with which `tagfree run` exits: the program's own if it exited.
    pub status: u8,
    /// Whether the `out_of_memory` fault ended the run, or an uncaught `OutOfMemoryError` ended a thread of a
    /// program that then exited.
    pub out_of_memory: bool,
    /// The machine's own account, with the details of a fault. There is none if a debugger left the run.
    pub stop: Option<Stop>,
    /// The counts of the run.
    pub statistics: Statistics,
}

/// The ways in which a run can end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Reason {
    /// The program exited.
    Exit,
    /// Nothing handled a fault.
    Fault,
    /// The limit on instructions was reached.
    Limit,
    /// The coprocessor did more work than that limit allows it.
    CollectorLimit,
    /// The collector's microprogram failed.
    CollectorError,
    /// The stress test found the heap broken.
    HeapCheck,
    /// Every core waits for an interrupt, and no timer is set.
    Asleep,
    /// A core waits for room in RPA's queues, and no core is left to read them.
    QueuesFull,
    /// The program loaded a query that needs the cycle model.
    NeedsTiming,
    /// An output could no longer be written.
    OutputClosed,
    /// The run was cancelled, or left before its end.
    Interrupted,
}

/// The outcome of a machine that will run no further. Without a `stop`, it was interrupted.
pub fn outcome(program: &Program, machine: &Machine, stop: Option<Stop>) -> Outcome {
    let (reason, status) = match stop {
        None | Some(Stop::Interrupted) => (Reason::Interrupted, INTERRUPTED),
        Some(Stop::Exit(status)) => (Reason::Exit, status as u8),
        Some(Stop::Limit) => (Reason::Limit, AT_LIMIT),
        Some(Stop::CollectorLimit) => (Reason::CollectorLimit, AT_LIMIT),
        Some(Stop::OutputClosed) => (Reason::OutputClosed, OUTPUT_CLOSED),
        Some(Stop::Collector(_)) => (Reason::CollectorError, FAULTED),
        Some(Stop::HeapCheck(_)) => (Reason::HeapCheck, FAULTED),
        Some(Stop::Asleep) => (Reason::Asleep, FAULTED),
        Some(Stop::QueuesFull { .. }) => (Reason::QueuesFull, FAULTED),
        Some(Stop::NeedsTiming(_)) => (Reason::NeedsTiming, FAULTED),
        Some(_) => (Reason::Fault, FAULTED),
    };
    let statistics = machine.statistics();
    let out_of_memory = match stop {
        Some(Stop::Fault(fault)) => fault.cause == Cause::OutOfMemory,
        Some(Stop::Exit(_)) => exited_out_of_memory(program, machine, status),
        _ => false,
    };
    Outcome { reason, status, out_of_memory, stop, statistics }
}

fn exited_out_of_memory(program: &Program, machine: &Machine, status: u8) -> bool {
    let Ok(symbols) = program.executable().symbols() else { return false };
    match symbols.named(END_RUN) {
        // Assembly that is linked with Java may exit by itself, with anything in the register.
        Some(exit) => {
            (exit.address..=exit.address.saturating_add(exit.size)).contains(&machine.pc())
                && machine.registers().get(RAN_OUT_OF_MEMORY) != 0
        }
        // The runtime of release 0.1.0 does not say, so a failure is put down to the last fault.
        None if status != 0 && symbols.named(JAVA_CODE).is_some() => {
            machine.control(Control::Cause) == Cause::OutOfMemory as u32
        }
        None => false,
    }
}

/// The text of the file that `--stats` writes.
pub fn statistics_json(outcome: &Outcome) -> String {
    #[derive(Serialize)]
    struct Document<'a> {
        #[serde(flatten)]
        statistics: &'a Statistics,
        stop: Value,
    }
    let Outcome { reason, status, out_of_memory, statistics, .. } = outcome;
    let stop = json!({"reason": reason, "status": status, "out_of_memory": out_of_memory});
    serde_json::to_string_pretty(&Document { statistics, stop }).expect("every key is a string") + "\n"
}
