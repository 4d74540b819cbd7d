//! The checks that keep the invariant: on accesses to objects, on the stack, and on special registers.

use tagfree_isa::layout::{ALLOC_STEP, HEADER, SEALED, STATIC_BASE, WORD, object_size};
use tagfree_isa::{Area, Cause};

use super::{Interpreter, Refusal};
use crate::engines::bus::Bus;
use crate::state::core::{DSIX, PSIX, STACK};
use crate::state::memory::{Attributes, Location};
use crate::stop::{Access, Fault};

type Result<T = ()> = std::result::Result<T, Refusal>;

/// A part of an object that an instruction asks for.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    /// The pointer register.
    pub register: usize,
    /// The first pointer or byte. Wide, so that a negative index faults instead of wrapping to a valid one.
    pub index: u64,
    /// The number of bytes, or `None` for a pointer.
    pub bytes: Option<u32>,
    /// The index as the program gave it, for `detail`.
    pub detail: u32,
}

impl<B: Bus + ?Sized> Interpreter<'_, B> {
    #[inline(always)]
    pub fn readable(&mut self, request: Request) -> Result<Location> {
        self.place(request, false)
    }

    #[inline(always)]
    pub fn writable(&mut self, request: Request) -> Result<Location> {
        self.place(request, true)
    }

    #[inline(always)]
    fn place(&mut self, request: Request, write: bool) -> Result<Location> {
        let object = self.core.registers.pointers[request.register];
        let (attributes, data_offset) = if request.register == STACK {
            (self.stack_attributes(), self.core.stack.data_offset())
        } else {
            let attributes = self.bus.attributes(self.memory, object);
            (attributes, u64::from(HEADER) + u64::from(attributes.pi))
        };
        let (start, width, bound, area) = match request.bytes {
            None => (request.index * u64::from(WORD), WORD, attributes.pi, HEADER.into()),
            Some(bytes) => (request.index, bytes, attributes.delta, data_offset),
        };
        // Null has empty areas and a sealed object negative ones, so one comparison finds all three faults.
        if (start + u64::from(width)) as i64 > i64::from(bound as i32) || write && object < STATIC_BASE {
            let Request { register, index, bytes, detail } = request;
            return Err(refuse(object, register == STACK, attributes, index as i64, bytes, detail, write));
        }
        Ok(Location { object, offset: area + start })
    }

    /// The place `distance` pointers or bytes below the top of the stack.
    #[inline(always)]
    pub(super) fn below_top(&mut self, area: Area, distance: u32) -> Result<Location> {
        let object = self.core.registers.pointers[STACK];
        let (top, width, scale, offset) = match area {
            Area::Pointer => (self.core.registers.data[PSIX], 1, WORD, HEADER.into()),
            Area::Data(width) => {
                (self.core.registers.data[DSIX], width.into(), 1, self.core.stack.data_offset())
            }
        };
        if distance > top || distance < width {
            let index = i64::from(top) - i64::from(distance);
            return Err(refuse(
                object,
                true,
                self.stack_attributes(),
                index,
                Access::bytes_of(area),
                index as u32,
                false,
            ));
        }
        if area == Area::Pointer {
            self.need_within_bounds(top - distance)?;
        }
        Ok(Location { object, offset: offset + u64::from(top - distance) * u64::from(scale) })
    }

    /// A software collector may keep part of the stack elsewhere, and the machine must then call it.
    #[inline(always)]
    fn need_within_bounds(&self, index: u32) -> Result {
        if self.core.stack_bounds().is_none_or(|bounds| bounds.contains(&index)) {
            Ok(())
        } else {
            Err(Refusal::NeedsMachine)
        }
    }

    #[inline(always)]
    fn stack_attributes(&self) -> Attributes {
        Attributes {
            pi: self.core.registers.data[PSIX].wrapping_mul(WORD),
            delta: self.core.registers.data[DSIX],
        }
    }

    /// The attributes of the object in a register, for a query.
    #[inline(always)]
    pub fn attributes(&mut self, register: usize) -> Result<Attributes> {
        if register == STACK {
            return Ok(self.stack_attributes());
        }
        let object = self.core.registers.pointers[register];
        let attributes = self.bus.attributes(self.memory, object);
        if object == 0 {
            Err(Fault::new(Cause::NullPointer, 0).into())
        } else if (attributes.pi | attributes.delta) & SEALED != 0 {
            Err(Fault::new(Cause::SealedObject, 0).into())
        } else {
            Ok(attributes)
        }
    }

    /// The place at a raw address, which the supervisor may reach.
    #[inline(always)]
    pub(super) fn raw(&self, address: u32, write: bool) -> Result<Location> {
        self.need_addresses()?;
        if write && address < STATIC_BASE {
            return Err(Fault::new(Cause::ConstantWrite, address).into());
        }
        Ok(Location { object: 0, offset: address.into() })
    }

    #[inline(always)]
    pub(super) fn need_supervisor(&self) -> Result {
        if self.core.supervisor { Ok(()) } else { Err(Fault::new(Cause::Privileged, 0).into()) }
    }

    #[inline(always)]
    pub(super) fn need_addresses(&self) -> Result {
        if self.core.sees_addresses() { Ok(()) } else { Err(Fault::new(Cause::Privileged, 0).into()) }
    }

    /// Every write to a data register comes through here, so none escapes the rules of `d1` and `d2`.
    #[inline(always)]
    pub fn set_data(&mut self, register: usize, value: u32) -> Result {
        if register <= DSIX {
            match register {
                DSIX if value > self.core.stack.data_capacity => {
                    return Err(Fault::new(Cause::StackOverflow, value).into());
                }
                PSIX if value > self.core.registers.data[PSIX] => {
                    return Err(Fault::new(Cause::PsixIncrement, value).into());
                }
                PSIX | DSIX => {}
                _ => return Ok(()),
            }
        }
        self.core.registers.data[register] = value;
        Ok(())
    }

    /// Decoding has already refused `p1` as a destination.
    #[inline(always)]
    pub fn set_pointer(&mut self, register: usize, pointer: u32) {
        self.core.registers.pointers[register] = pointer;
        self.core.registers.pointers[0] = 0;
    }

    #[inline(always)]
    pub(super) fn push_pointer(&mut self, pointer: u32) -> Result {
        let psix = self.core.registers.data[PSIX];
        if psix >= self.core.stack.pointer_capacity {
            return Err(Fault::new(Cause::StackOverflow, psix + 1).into());
        }
        self.need_within_bounds(psix)?;
        let offset = u64::from(HEADER) + u64::from(psix) * u64::from(WORD);
        self.bus.store_pointer(
            self.memory,
            Location { object: self.core.registers.pointers[STACK], offset },
            pointer,
        );
        self.core.registers.data[PSIX] = psix.wrapping_add(1);
        Ok(())
    }

    #[inline(always)]
    pub(super) fn push_word(&mut self, word: u32) -> Result {
        self.set_data(DSIX, self.core.registers.data[DSIX].wrapping_add(WORD))?;
        let place = self.below_top(Area::Data(4), WORD)?;
        self.bus.store(self.memory, place, 4, word.into());
        Ok(())
    }

    /// Makes an object that takes one step and fits the window. Any other is the executor's business.
    #[inline(always)]
    pub fn allocate(&mut self, register: usize, pointers: u32, delta: u32) -> Result {
        let pi = u64::from(pointers) * u64::from(WORD);
        let size = object_size(pi, delta.into());
        if size > ALLOC_STEP.min(self.core.window.free()).into() {
            return Err(Refusal::NeedsMachine);
        }
        self.core.window.top -= size as u32;
        let object = self.core.window.top;
        self.bus.set_attributes(self.memory, object, Attributes { pi: pi as u32, delta });
        self.bus.clear(self.memory, Location { object, offset: HEADER.into() }, size as u32 - HEADER);
        self.set_pointer(register, object);
        Ok(())
    }
}

/// Names the fault of an access, in order of priority.
#[cold]
#[inline(never)]
fn refuse(
    object: u32,
    stack: bool,
    attributes: Attributes,
    index: i64,
    bytes: Option<u32>,
    detail: u32,
    write: bool,
) -> Refusal {
    let cause = if object == 0 {
        Cause::NullPointer
    } else if (attributes.pi | attributes.delta) & SEALED != 0 {
        Cause::SealedObject
    } else if write && object < STATIC_BASE {
        Cause::ConstantWrite
    } else {
        Cause::IndexOutOfBounds
    };
    let (pi, delta) = ((attributes.pi & !SEALED) / WORD, attributes.delta & !SEALED);
    Fault { cause, detail, access: Some(Access { object, stack, pi, delta, index, bytes }) }.into()
}
