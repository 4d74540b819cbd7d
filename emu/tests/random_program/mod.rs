//! Seeded random programs, built from the instruction table so that no instruction is left out.
//!
//! A small kernel runs the random code, folds each fault and interrupt into `d15`, and goes on with the next
//! instruction. Most operands are plausible, so that a program gets somewhere; a few are anything at all.

mod loops;

use tagfree_isa::layout::{CODE_BASE, CONSTANT_BASE, WORD};
use tagfree_isa::{Area, Cause, Control, File, Image, Instruction, Op, Operand, Role, Syscall};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + (self.next() % (high - low + 1) as u64) as i32
    }

    pub fn one_in(&mut self, cases: u64) -> bool {
        self.next().is_multiple_of(cases)
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.next() as usize % items.len()]
    }
}

/// The seeds to try: `quick` of them, or as many as `TAGFREE_SEEDS` says.
pub fn seeds(quick: u64) -> std::ops::Range<u64> {
    0..std::env::var("TAGFREE_SEEDS").map_or(quick, |count| count.parse().expect("TAGFREE_SEEDS is a number"))
}

/// The mode in which the random code runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    User,
    /// The handler runs random code too, with every privilege.
    Supervisor,
}

const BODY: i32 = 48;
/// The registers that stay small, to serve as indices.
const INDICES: [u8; 2] = [7, 8];

fn make(op: Op, registers: &[u8], immediate: i32, second: i32) -> Instruction {
    let registers = std::array::from_fn(|position| registers.get(position).copied().unwrap_or(0));
    Instruction { registers, immediate, second, ..Instruction::new(op) }
}

struct Writer {
    random: Random,
    code: Vec<u32>,
    /// Where the random user code starts.
    body: i32,
}

impl Writer {
    fn put(&mut self, op: Op, registers: &[u8], immediate: i32, second: i32) {
        self.code.push(make(op, registers, immediate, second).encode().unwrap());
    }

    fn here(&self) -> i32 {
        self.code.len() as i32
    }

    fn load_address(&mut self, register: u8, position: i32) {
        self.put(Op::Movi, &[register], CODE_BASE as i32 + position * WORD as i32, 0);
    }

    fn handler(&mut self, mode: Mode) {
        if mode == Mode::Supervisor {
            self.put(Op::Addi, &[2, 0], 64, 0);
            for _ in 0..4 {
                let privileged: Vec<_> = Op::ALL.iter().copied().filter(|op| op.spec().privileged).collect();
                let op = self.random.pick(&privileged);
                let instruction = self.instruction(op);
                self.code.push(instruction.encode().unwrap());
            }
        }
        for control in [Control::Detail, Control::Epc, Control::Cause] {
            self.put(Op::GetControl, &[14], control as i32, 0);
            self.put(Op::Muli, &[15, 15], 31, 0);
            self.put(Op::Add, &[15, 15, 14], 0, 0);
        }
        self.put(Op::Bgei, &[14], Cause::Trap as i32, 4);
        self.put(Op::GetControl, &[14], Control::Epc as i32, 0);
        self.put(Op::Addi, &[14, 14], WORD as i32, 0);
        self.put(Op::SetControl, &[14], Control::Epc as i32, 0);
        let period = self.random.pick(&[7, 500, 5000]);
        self.put(Op::Movi, &[14], period, 0);
        self.put(Op::SetControl, &[14], Control::Timer as i32, 0);
        self.put(Op::Eret, &[], 0, 0);
    }

    fn register(&mut self, file: File, role: Role) -> u8 {
        match file {
            _ if self.random.one_in(24) => self.random.between(0, 15) as u8,
            File::Data if role == Role::In => self.random.between(3, 8) as u8,
            File::Data => self.random.between(3, 6) as u8,
            File::Pointer => self.random.between(2, 6) as u8,
            File::Wide => self.random.between(0, 3) as u8,
        }
    }

    fn instruction(&mut self, op: Op) -> Instruction {
        let mut instruction =
            Instruction { profile: self.random.between(0, 3) as u8, ..Instruction::new(op) };
        let mut position = 0;
        for &operand in op.spec().operands {
            for (file, role) in operand.registers() {
                let indexes = matches!(operand, Operand::Element(..)) || matches!(op, Op::Alloc | Op::Switch);
                let small = indexes && file == File::Data && !self.random.one_in(12);
                instruction.registers[position] =
                    if small { self.random.pick(&INDICES) } else { self.register(file, role) };
                position += 1;
            }
            if let Operand::Element(Area::Data(_), _) = operand {
                instruction.scale = self.random.between(0, 3) as u8;
            }
            let Some(range) = operand.range() else { continue };
            let (low, high) = (*range.start(), *range.end());
            *instruction.number_mut(operand) = match operand {
                Operand::Control => self.random.pick(Control::ALL) as i32,
                Operand::PointerControl => self.random.between(0, 2),
                Operand::Syscall => {
                    self.random.pick(&[Syscall::Clock, Syscall::Collect, Syscall::Write]) as i32
                }
                _ if self.random.one_in(16) => self.random.pick(&[low, high]),
                Operand::Target(_) if self.random.one_in(6) => {
                    self.random.between(-8, -1).max(self.body - self.here())
                }
                Operand::Target(_) => self.random.between(1, 5),
                Operand::Constant => self.random.pick(&[0, 0, 3, 3, 1]),
                Operand::Field(Area::Pointer) | Operand::Element(Area::Pointer, _) => {
                    self.random.between(0, 2)
                }
                Operand::Top(Area::Pointer) | Operand::Count(_) => self.random.between(0, 9),
                _ if op == Op::AllocFixed => self.random.pick(&[0, 9, 40, 64, 64, 300, 900]),
                _ if op == Op::Switch => self.random.between(0, 4),
                _ => self.random.between(low.max(-12), high.min(24)),
            };
        }
        instruction
    }

    fn statement(&mut self, ops: &[Op]) {
        match self.random.between(0, 39) {
            0 => self.code.push(self.random.next() as u32),
            1 | 2 => {
                let (index, source) = (self.random.pick(&INDICES), self.register(File::Data, Role::In));
                self.put(Op::Andi, &[index, source], 7, 0);
            }
            3 => {
                let (index, distance) = (self.random.between(1, 2) as u8, self.random.between(-4, 4));
                self.put(Op::Addi, &[index, index], distance, 0);
            }
            4 => {
                let (target, op) =
                    (self.body + self.random.between(0, BODY), self.random.pick(&[Op::CallTo, Op::JumpTo]));
                self.load_address(9, target);
                self.put(op, &[9], 0, 0);
            }
            // A call that returns, to a short function, or through a register to one of its instructions.
            5 | 12 => {
                let length = self.random.between(1, 4);
                if self.random.one_in(2) {
                    self.load_address(12, self.here() + 5);
                    self.put(Op::Andi, &[11, 3], if length > 2 { 12 } else { 4 }, 0);
                    self.put(Op::Add, &[12, 12, 11], 0, 0);
                    self.put(Op::CallTo, &[12], 0, 0);
                } else {
                    self.put(Op::Call, &[], 0, 2);
                }
                self.put(Op::Jump, &[], 0, length + 2);
                (0..length).for_each(|_| self.statement_of(ops));
                self.put(Op::Ret, &[], 0, 0);
            }
            // A counted loop.
            6 | 7 => {
                self.put(Op::Movi, &[10], 5, 0);
                let length = self.random.between(1, 5);
                (0..length).for_each(|_| self.statement_of(ops));
                self.put(Op::Addi, &[10, 10], -1, 0);
                self.put(Op::Blt, &[0, 10], 0, -length - 1);
            }
            8..=11 => self.statement_of(&[
                Op::Lp,
                Op::Sp,
                Op::SpIndexed,
                Op::AllocFixed,
                Op::Alloc,
                Op::Push,
                Op::LpTop,
            ]),
            _ => self.statement_of(ops),
        }
    }

    fn statement_of(&mut self, ops: &[Op]) {
        let op = self.random.pick(ops);
        let instruction = self.instruction(op);
        self.code.push(instruction.encode().unwrap());
    }

    /// Gives the registers and the stack something to work on. The body comes back here.
    fn set_up(&mut self) {
        for register in 2..=6 {
            self.put(Op::Bnei, &[register + 1], 0, 2);
            let value = self.random.pick(&[1, -1, 77, 0x1_2345]);
            self.put(Op::Movi, &[register + 1], value, 0);
            self.put(Op::BneP, &[register, 0], 0, 2);
            self.put(Op::AllocFixed, &[register], 72, 10);
            self.put(Op::Push, &[register], 0, 0);
        }
        for register in 0..2 {
            let value = self.random.pick(&[-1, 3, 0x7ff0, -0x2_0000]);
            self.put(Op::MoviL, &[register], value, 0);
            let shift = self.random.pick(&[0, 0, 46, 48]);
            self.put(Op::SlliL, &[register, register], shift, 0);
        }
        self.put(Op::Addi, &[2, 2], 32, 0);
    }
}

/// A program that never ends by itself, unless its supervisor faults. Every fourth in user mode is mostly
/// [`loops`].
pub fn program(seed: u64, mode: Mode) -> Image {
    let mut writer = Writer { random: Random(seed), code: Vec::new(), body: 0 };
    writer.handler(mode);
    let start = writer.here();
    writer.set_up();
    writer.body = writer.here();
    // Each program favours a few instructions, so that they meet each other.
    let user: Vec<_> =
        Op::ALL.iter().copied().filter(|op| !op.spec().privileged || *op == Op::RawSw).collect();
    let ops: Vec<_> = (0..24).map(|_| writer.random.pick(&user)).collect();
    if mode == Mode::User && seed % 4 == 3 {
        (0..4).for_each(|_| writer.counted_loop(&ops));
    }
    while writer.here() < writer.body + BODY {
        writer.statement(&ops);
    }
    for _ in 0..6 {
        writer.put(Op::Jump, &[], 0, start - writer.here());
    }
    let entry = CODE_BASE + writer.here() as u32 * WORD;
    for (control, position) in [(Control::Vector, 0), (Control::Epc, start)] {
        writer.load_address(3, position);
        writer.put(Op::SetControl, &[3], control as i32, 0);
    }
    writer.put(Op::Eret, &[], 0, 0);

    // Two constant objects, of which the first points to the second. Its data looks like a header.
    let words = [8, 8, CONSTANT_BASE + 24, 0, 64, 64, 0, 8, 0x1234_5678, 0x7fc0_0001];
    Image { code: writer.code, constants: words.map(u32::to_le_bytes).concat(), entry, supervisor: true }
}
