//! Instructions as assembly text.

use std::fmt;

use crate::{Area, Control, Instruction, Operand, PointerControl, Syscall};

impl Instruction {
    /// Its text when it stands at `address`, with addresses in hexadecimal.
    pub fn display(&self, address: u32) -> impl fmt::Display {
        self.display_with(address, |_| None)
    }

    /// Its text, with the names that `symbol` gives to branch targets and constant objects.
    pub fn display_with(&self, address: u32, symbol: impl Fn(u32) -> Option<String>) -> impl fmt::Display {
        fmt::from_fn(move |out| {
            let spec = self.op.spec();
            out.write_str(spec.mnemonic)?;
            let mut registers = self.named_registers().map(|(register, _)| register);
            let mut register = || registers.next().ok_or(fmt::Error);
            let place = |address| symbol(address).unwrap_or_else(|| format!("{address:#x}"));
            for (position, &operand) in spec.operands.iter().enumerate() {
                out.write_str(if position == 0 { " " } else { ", " })?;
                let number = self.number(operand);
                let name = |name: Option<&str>| name.map_or_else(|| number.to_string(), str::to_owned);
                match operand {
                    Operand::Register(..) => write!(out, "{}", register()?),
                    Operand::Signed(_) | Operand::Unsigned(_) | Operand::Count(_) => write!(out, "{number}"),
                    Operand::Target(_) => out.write_str(&place(self.target(address))),
                    Operand::Constant => out.write_str(&place(self.constant())),
                    Operand::Control => {
                        out.write_str(&name(Control::from_number(number as u32).map(Control::name)))
                    }
                    Operand::PointerControl => out.write_str(&name(
                        PointerControl::from_number(number as u32).map(PointerControl::name),
                    )),
                    Operand::Syscall => {
                        out.write_str(&name(Syscall::from_number(number as u32).map(Syscall::name)))
                    }
                    Operand::Field(_) => write!(out, "{}[{number}]", register()?),
                    Operand::Element(..) => {
                        write!(out, "{}[{}", register()?, register()?)?;
                        if self.scale > 0 {
                            write!(out, "*{}", 1 << self.scale)?;
                        }
                        write!(out, "{}]", displacement(number))
                    }
                    Operand::Top(Area::Pointer) => write!(out, "p1[d1 - {number}]"),
                    Operand::Top(Area::Data(_)) => write!(out, "p1[d2 - {number}]"),
                    Operand::Raw(_) => write!(out, "[{}{}]", register()?, displacement(number)),
                }?;
            }
            if self.profile > 0 {
                write!(out, " @{}", self.profile)?;
            }
            Ok(())
        })
    }
}

fn displacement(number: i32) -> String {
    match number {
        0 => String::new(),
        1.. => format!(" + {number}"),
        _ => format!(" - {}", number.unsigned_abs()),
    }
}
