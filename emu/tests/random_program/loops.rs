//! Counted loops over objects, whose bounds, strides and objects change from one pass of a program to the next.
//!
//! Most of them fill, copy, compare or search. `d9` is the program's own random number, and `d13` sums what the
//! objects hold.

use tagfree_isa::Op;

use super::{Writer, make};

const RANDOM: u8 = 9;
const SUM: u8 = 13;
/// The index of the first object, that of the second, and the bound of the first.
const FROM: u8 = 4;
const TO: u8 = 5;
const BOUND: u8 = 6;

/// The instructions for one kind of element.
#[derive(Clone, Copy)]
struct Elements {
    loads: [Op; 2],
    store: Op,
    /// Branch if equal, and if not.
    branches: [Op; 2],
    /// Two that are loaded, and one that is kept.
    registers: [u8; 3],
    /// The bytes that one takes, in the units of an index.
    width: i32,
}

const ELEMENTS: [Elements; 5] = {
    use Op::*;
    let (branches, registers) = ([Beq, Bne], [10, 11, 3]);
    [
        Elements { loads: [LbIndexed, LbuIndexed], store: SbIndexed, branches, registers, width: 1 },
        Elements { loads: [LhuIndexed, LhIndexed], store: ShIndexed, branches, registers, width: 2 },
        Elements { loads: [LwIndexed; 2], store: SwIndexed, branches, registers, width: 4 },
        Elements {
            loads: [LdIndexed; 2],
            store: SdIndexed,
            branches: [BeqL, BneL],
            registers: [2, 3, 0],
            width: 8,
        },
        Elements {
            loads: [LpIndexed; 2],
            store: SpIndexed,
            branches: [BeqP, BneP],
            registers: [5, 6, 4],
            width: 1,
        },
    ]
};

impl Writer {
    /// Puts some bits of the next random number in a register.
    fn draw(&mut self, register: u8, mask: i32) {
        self.put(Op::Muli, &[RANDOM, RANDOM], 8189, 0);
        self.put(Op::Addi, &[RANDOM, RANDOM], 4093, 0);
        self.put(Op::Srli, &[register, RANDOM], 20, 0);
        self.put(Op::Andi, &[register, register], mask, 0);
    }

    /// Now and then, replaces one of the two objects by another, by the other, by a constant or by null.
    fn change_object(&mut self) {
        let (object, rarity) = (self.random.between(2, 3) as u8, self.random.pick(&[0, 1, 7]));
        let (pointers, bytes) = (self.random.pick(&[0, 31]), self.random.pick(&[0, 63, 255]));
        self.draw(7, pointers);
        self.put(Op::Addi, &[7, 7], 20, 0);
        self.draw(8, bytes);
        self.put(Op::Addi, &[8, 8], 100, 0);
        self.draw(12, rarity);
        self.put(Op::Bnei, &[12], 0, 2);
        match self.random.between(0, 15) {
            0 => self.put(Op::Const, &[object], 0, 0),
            1 => self.put(Op::MovP, &[object, 0], 0, 0),
            2..=6 => self.put(Op::MovP, &[object, 5 - object], 0, 0),
            _ => self.put(Op::Alloc, &[object, 7, 8], 0, 0),
        }
    }

    pub(super) fn counted_loop(&mut self, others: &[Op]) {
        self.change_object();
        let elements = self.random.pick(&ELEMENTS);
        let scale = self.random.between(0, elements.width.ilog2() as i32) as u8;
        let step = if self.random.one_in(8) { self.random.between(1, 9) } else { elements.width >> scale };
        let longest = if elements.store == Op::SpIndexed { 31 } else { 127 >> scale };
        for (register, mask) in [(3, 3), (FROM, 7), (TO, 7), (BOUND, longest)] {
            self.draw(register, mask);
        }
        if self.random.one_in(16) {
            self.put(Op::Addi, &[FROM, FROM], -2, 0);
        }
        self.put(Op::Sext, &[0, 3], 0, 0);

        let top = self.here();
        let way_out = self.accesses(elements, scale);
        if self.random.one_in(6) {
            self.statement(others);
        }
        self.put(Op::Addi, &[FROM, FROM], step, 0);
        self.put(Op::Addi, &[TO, TO], step, 0);
        match self.random.between(0, 3) {
            0 => self.put(Op::Blti, &[FROM], longest.min(40), top - self.here()),
            1 => self.put(Op::Bge, &[BOUND, FROM], 0, top - self.here()),
            2 => {
                self.put(Op::Bge, &[FROM, BOUND], 0, 2);
                self.put(Op::Jump, &[], 0, top - self.here());
            }
            _ => self.put(Op::Blt, &[FROM, BOUND], 0, top - self.here()),
        }
        if let Some((place, op, registers)) = way_out {
            self.code[place as usize] = make(op, &registers, 0, self.here() - place).encode().unwrap();
        }
        self.sum_up(elements);
    }

    /// Gives the place of a branch out of the loop that is still to be written, with its operation and registers.
    fn accesses(&mut self, elements: Elements, scale: u8) -> Option<(i32, Op, [u8; 2])> {
        let Elements { loads, store, branches, registers: [first, second, kept], .. } = elements;
        let access = |writer: &mut Self, op, register, object, index| {
            let instruction = make(op, &[register, object, index], writer.random.between(0, 3), 0);
            writer.code.push(tagfree_isa::Instruction { scale, ..instruction }.encode().unwrap());
        };
        let (load, other_load) = (self.random.pick(&loads), self.random.pick(&loads));
        let compared = match self.random.between(0, 3) {
            0 => {
                access(self, store, kept, 3, TO);
                return None;
            }
            1 => {
                access(self, load, first, 2, FROM);
                access(self, store, first, 3, TO);
                return None;
            }
            2 => {
                access(self, other_load, second, 3, TO);
                second
            }
            _ => kept,
        };
        access(self, load, first, 2, FROM);
        self.code.push(0);
        let leaves_if_different = (compared == second) != self.random.one_in(4);
        Some((self.here() - 1, branches[usize::from(leaves_if_different)], [first, compared]))
    }

    /// Folds the indices and the start of an object into the sum, and changes a little of it.
    fn sum_up(&mut self, elements: Elements) {
        for register in [FROM, TO, 10, 11] {
            self.put(Op::Add, &[SUM, SUM, register], 0, 0);
        }
        let top = self.here() + 1;
        self.put(Op::Movi, &[12], 20, 0);
        if elements.store == Op::SpIndexed {
            self.put(Op::LpIndexed, &[6, 3, 12], 0, 0);
            self.put(Op::SeqP, &[11, 6, 0], 0, 0);
        } else {
            let load = tagfree_isa::Instruction { scale: 2, ..make(Op::LwIndexed, &[11, 3, 12], 0, 0) };
            self.code.push(load.encode().unwrap());
        }
        self.put(Op::Muli, &[SUM, SUM], 31, 0);
        self.put(Op::Add, &[SUM, SUM, 11], 0, 0);
        self.put(Op::Addi, &[12, 12], -1, 0);
        self.put(Op::Bge, &[12, 0], 0, top - self.here());
        self.draw(12, 63);
        self.put(Op::SbIndexed, &[SUM, 2, 12], 0, 0);
    }
}
