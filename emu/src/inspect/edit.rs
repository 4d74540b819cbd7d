//! Changing registers and objects from outside. No change can break the invariant.

use tagfree_isa::layout::Region;
use tagfree_isa::{Cause, File, Register};

use super::{Cell, Inspector};
use crate::engines::bus::Plain;
use crate::engines::interpreter::{Interpreter, Refusal};
use crate::machine::RunState;
use crate::observers::timing::Hazards;
use crate::stop::Fault;

/// A change to the machine. A value is cut to the width of its place.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Edit {
    /// A core's number, one of its registers, and the value.
    Register(usize, Register, u64),
    /// A core's number, and the address of its next instruction.
    Pc(usize, u32),
    /// A cell of an object as it is now, and the value.
    Cell(Cell, u64),
}

/// Why a change was not made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// An instruction that did the same would fault.
    #[error("{0}")]
    Fault(Fault),
    /// The register ignores writes.
    #[error("{0} cannot be changed")]
    Fixed(Register),
    /// The pointer would be forged.
    #[error("no object starts at {0:#x}")]
    Forged(u32),
    /// The core has no state yet.
    #[error("core {0} has not been started")]
    NotStarted(usize),
    /// The change could hide an object from the collector.
    #[error("objects and pointers cannot be changed during a cycle of collection")]
    Collecting,
    /// The run is over, or the machine is paused in microcode.
    #[error("the machine can be changed only between two instructions")]
    NotBetweenSteps,
}

fn fault(cause: Cause, detail: u32) -> Result<(), EditError> {
    Err(EditError::Fault(Fault::new(cause, detail)))
}

impl Inspector<'_> {
    /// Makes a change, or else none at all.
    pub fn edit(&mut self, edit: Edit) -> Result<(), EditError> {
        self.check(edit)?;
        let (RunState { state, observers, .. }, memory) =
            (&mut self.machine.run_state, &mut self.machine.memory);
        match edit {
            Edit::Pc(core, address) => {
                state.cores[core].pc = address;
                if let Some(timing) = &mut observers.timing {
                    timing.set_hazards(core, Hazards::REDIRECTED);
                }
            }
            Edit::Cell(cell, value) => {
                memory.write(u64::from(cell.object) + cell.offset, cell.width, value);
            }
            Edit::Register(core, Register { file, number }, value) => {
                let (core, number) = (&mut state.cores[core], usize::from(number));
                let mut interpreter = Interpreter { core, memory, program: &state.program, bus: &mut Plain };
                match file {
                    File::Wide => interpreter.core.registers.wide[number] = value,
                    File::Pointer => interpreter.set_pointer(number, value as u32),
                    File::Data => {
                        if let Err(Refusal::Fault(fault)) = interpreter.set_data(number, value as u32) {
                            return Err(EditError::Fault(*fault));
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn check(&self, edit: Edit) -> Result<(), EditError> {
        let pointer = match edit {
            _ if !self.is_between_steps() => return Err(EditError::NotBetweenSteps),
            Edit::Register(core, ..) | Edit::Pc(core, _) if !self.core(core).started => {
                return Err(EditError::NotStarted(core));
            }
            Edit::Pc(_, address) if !self.state().program.is_code(address) => {
                return fault(Cause::BadJump, address);
            }
            Edit::Register(_, fixed @ (Register::ZERO | Register::NULL | Register::STACK), _) => {
                return Err(EditError::Fixed(fixed));
            }
            Edit::Pc(..) | Edit::Register(_, Register { file: File::Data | File::Wide, .. }, _) => {
                return Ok(());
            }
            _ if self.cycle().is_some() => return Err(EditError::Collecting),
            Edit::Cell(cell, _) if matches!(Region::of(cell.object), Region::Null | Region::Constant) => {
                return fault(Cause::ConstantWrite, cell.object);
            }
            Edit::Cell(cell, _) if !cell.is_pointer => return Ok(()),
            Edit::Cell(_, pointer) | Edit::Register(_, _, pointer) => pointer as u32,
        };
        if pointer == 0 || self.is_object(pointer) { Ok(()) } else { Err(EditError::Forged(pointer)) }
    }
}
