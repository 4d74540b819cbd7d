//! A microprogram as host code, and the way into that.

#![allow(unsafe_code)]

use tagfree_gcucode::{MicroAddress, Microprogram, Register};

use super::translate::translate;
use crate::engines::host_code::{Generator, HostCode};
use crate::state::coprocessor::{Coprocessor, Position};
use crate::state::memory::Memory;
use crate::stop::{MicroFault, Warning};

/// Why host code came back.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Exit {
    Halt,
    Watchdog,
    BadAddress,
    BadRoot,
    BadReturn,
    BadResume,
}

/// What host code is given, and what it gives back.
#[repr(C)]
pub(super) struct Frame {
    pub registers: [u32; Register::COUNT],
    pub roots: *mut u32,
    /// The number of roots that may be used: none after `release`.
    pub open_roots: u32,
    /// The steps that the watchdog still allows. It is checked only in loops, so it may go below zero.
    pub fuel: i64,
    pub exit: Exit,
    pub pc: u32,
    /// The value of `free` at a halt, or else the bad address or index.
    pub detail: u32,
}

/// A microprogram as host code.
pub(super) struct Translation {
    pub entry: Position,
    code: HostCode,
}

impl Translation {
    pub fn new(mut generator: Generator, program: &Microprogram, entry: Position) -> Result<Self, Warning> {
        Ok(Self { entry, code: generator.compile(|isa| translate(program, entry, isa))? })
    }

    /// Runs to the end of the cycle. The coprocessor is at the entry, and has not been interrupted.
    pub fn run(&self, coprocessor: &mut Coprocessor, memory: &mut Memory) -> Result<(), MicroFault> {
        let fuel = (coprocessor.budget - coprocessor.steps).min(i64::MAX as u64) as i64;
        let mut frame = Frame {
            registers: coprocessor.registers,
            roots: coprocessor.roots.as_mut_ptr(),
            open_roots: if coprocessor.released { 0 } else { coprocessor.roots.len() as u32 },
            fuel,
            exit: Exit::Halt,
            pc: 0,
            detail: 0,
        };
        // SAFETY: `translate` made the code with this signature. It touches the frame, whose `exit` it sets only
        // to an `Exit`; the roots below `open_roots`; and at most eight bytes at a 32-bit distance from the
        // base of guest memory, all of which is reserved and is held mutably here.
        unsafe {
            let code: extern "C" fn(*mut Frame, *mut u8) = std::mem::transmute(self.code.entry());
            code(&raw mut frame, memory.base());
        }
        coprocessor.steps += (fuel - frame.fuel.max(0)) as u64;
        coprocessor.position.pc = frame.pc as MicroAddress;
        match frame.exit {
            // Whatever else happened, it happened after the stepper would have stopped.
            _ if frame.fuel < 0 => Err(MicroFault::Watchdog),
            Exit::Watchdog => Err(MicroFault::Watchdog),
            Exit::BadAddress => Err(MicroFault::BadAddress(frame.detail)),
            Exit::BadRoot => Err(MicroFault::BadRoot(frame.detail)),
            Exit::BadReturn => Err(MicroFault::BadReturn),
            Exit::BadResume => Err(MicroFault::BadResume),
            Exit::Halt => {
                coprocessor.registers[Register::FREE.index()] = frame.detail;
                (coprocessor.halted, coprocessor.released, coprocessor.lock) = (true, true, None);
                Ok(())
            }
        }
    }
}
