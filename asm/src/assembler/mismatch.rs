//! Explains why operands fit no form of their instruction, and what would work.

use tagfree_isa::{Area, File, Op, Operand, Register};
use tagfree_source::Diagnostic;

use super::Assembler;
use super::forms::{self, Form};
use super::operands::Given;
use super::origins::Origin;
use crate::syntax::Shape;

/// Mnemonics that are mistaken for one another. So are any two that differ by a final `i`.
const FAMILIES: &[&[&str]] = &[
    &["lp", "lw", "ld", "lb", "lbu", "lh", "lhu"],
    &["sp", "sw", "sd", "sb", "sh"],
    &["lp.acq", "lw.acq", "ld.acq"],
    &["sp.rel", "sw.rel", "sd.rel"],
    &["lw.raw", "ld.raw"],
    &["sw.raw", "sd.raw"],
    &["sext", "trunc", "mov"],
    &["li", "la", "mov", "movi"],
    &["getc", "getc.p"],
    &["setc", "setc.p"],
];

fn file_name(file: File) -> &'static str {
    match file {
        File::Data => "a data register",
        File::Pointer => "a pointer register",
        File::Wide => "a wide register",
    }
}

/// How an operand is written, and what it is called.
fn describe(operand: Operand) -> (&'static str, &'static str) {
    const PLACE: &str = "a place in an object";
    match operand {
        Operand::Register(file @ File::Data, _) => ("d", file_name(file)),
        Operand::Register(file @ File::Pointer, _) => ("p", file_name(file)),
        Operand::Register(file @ File::Wide, _) => ("w", file_name(file)),
        Operand::Signed(_) | Operand::Unsigned(_) | Operand::Count(_) => ("n", "a number"),
        Operand::Target(_) | Operand::Constant => ("label", "a label"),
        Operand::Control => ("name", "a control register"),
        Operand::PointerControl => ("name", "a pointer control register"),
        Operand::Syscall => ("name", "a system call"),
        Operand::Field(_) => ("p[n]", PLACE),
        Operand::Element(Area::Pointer, _) => ("p[d + n]", PLACE),
        Operand::Element(Area::Data(_), _) => ("p[d*s + n]", PLACE),
        Operand::Top(Area::Pointer) => ("p1[d1 - n]", PLACE),
        Operand::Top(Area::Data(_)) => ("p1[d2 - n]", PLACE),
        Operand::Raw(_) => ("[d + n]", "a raw address"),
    }
}

fn list_forms(mnemonic: &str, forms: &[Form]) -> String {
    let mut forms: Vec<_> = forms.iter().collect();
    forms.sort_by_key(|form| form.op);
    let written = |form: &&Form| {
        let operands: Vec<_> = form.operands.iter().map(|&operand| describe(operand).0).collect();
        format!("`{}`", format!("{mnemonic} {}", operands.join(", ")).trim_end())
    };
    format!("write {}", forms.iter().map(written).collect::<Vec<_>>().join(" or "))
}

/// Adds to the error for a number out of range how else to do it.
pub fn advise_on_range(error: Diagnostic, op: Op, operand: Operand) -> Diagnostic {
    let without_i = op.spec().mnemonic.strip_suffix('i').filter(|other| forms::named(other).is_some());
    match (op, operand, without_i) {
        (Op::Movi | Op::MoviL | Op::Lui, ..) => error.label("`li` loads any constant"),
        (Op::AllocFixed, ..) => error.label("put π and δ in data registers"),
        (_, Operand::Field(_) | Operand::Element(..), _) => {
            error.label("compute the index in a data register")
        }
        (_, Operand::Unsigned(..=6), _) | (_, _, None) => error,
        (_, _, Some(other)) => error.label(format!("load it into a register with `li`, and use `{other}`")),
    }
}

impl Assembler<'_> {
    pub(super) fn mismatch(&self, head: Origin, forms: &[Form], given: &[Given]) -> Diagnostic {
        let mnemonic = self.origins.text(head).to_lowercase();
        let rivals = || forms.iter().filter(|form| form.operands.len() == given.len());
        // Of forms that are as near as each other, the one that agrees with the first operands was meant.
        let distance = |form: &&Form| {
            let first = form.misfits(given, &self.names).next();
            (form.misfits(given, &self.names).count(), std::cmp::Reverse(first), form.op)
        };
        let Some(nearest) = rivals().min_by_key(distance) else {
            let count = |count| format!("{count} operand{}", if count == 1 { "" } else { "s" });
            let message =
                format!("`{mnemonic}` takes {}, not {}", count(forms[0].operands.len()), given.len());
            return self.error(head, message).help(list_forms(&mnemonic, forms));
        };
        let position = nearest.misfits(given, &self.names).next().expect("no form takes these operands");
        let (wanted, culprit) = (nearest.operands[position], &given[position]);
        let (origin, text) = (culprit.number.origin, self.origins.text(culprit.number.origin));
        let needs = format!("`{mnemonic}` needs {}", describe(wanted).1);
        let register = match (culprit.shape, wanted) {
            (Shape::Register(register), _) => Some((text.to_owned(), register, needs.clone())),
            (Shape::Access { object: Some(object), .. }, _) if object.file != File::Pointer => Some((
                object.to_string(),
                object,
                format!("an object is reached through {}", file_name(File::Pointer)),
            )),
            (Shape::Access { index: Some(index), .. }, _) if index.register.file != File::Data => Some((
                index.register.to_string(),
                index.register,
                format!("an index is {}", file_name(File::Data)),
            )),
            _ => None,
        };
        let error = match &register {
            Some((name, Register { file, .. }, needs)) => {
                self.error(origin, format!("`{name}` is {}, but {needs}", file_name(*file)))
            }
            None => self.error(origin, format!("{needs} here, not `{text}`")),
        };
        let error = match self.advice(&mnemonic, given, culprit, wanted) {
            Some(advice) => error.label(advice),
            None => error,
        };
        error.help(list_forms(&mnemonic, forms))
    }

    fn advice(&self, mnemonic: &str, given: &[Given], culprit: &Given, wanted: Operand) -> Option<String> {
        let unknown = culprit.word.filter(|&word| !self.names.is_defined(word));
        if let (Some(word), Operand::Register(..)) = (unknown, wanted) {
            let word = &*self.names[word].text;
            return Some(
                match tagfree_source::closest(word, self.searches.candidates(self.names.defined())) {
                    Some(meant) => format!("did you mean `{meant}`?"),
                    None => "the registers are d0 to d15, p0 to p15 and w0 to w15".to_owned(),
                },
            );
        }
        let takes = |other: &&str| {
            forms::named(other).is_some_and(|forms| forms.iter().any(|form| form.takes(given, &self.names)))
        };
        let immediate = format!("{mnemonic}i");
        let family = FAMILIES
            .iter()
            .filter(|family| family.contains(&mnemonic))
            .flat_map(|family| family.iter().copied());
        if let Some(other) = family.chain([&*immediate]).chain(mnemonic.strip_suffix('i')).find(takes) {
            return Some(format!("use `{other}` for these operands"));
        }
        let Operand::Register(wanted, _) = wanted else { return None };
        let advice = match (culprit.shape, wanted) {
            (Shape::Register(Register { file: File::Pointer, .. }), _) if matches!(mnemonic, "li" | "la") => {
                "`const` makes a pointer to a constant object, and `mov` copies `null`"
            }
            (Shape::Register(Register { file: File::Pointer, .. }), _)
            | (Shape::Register(_), File::Pointer) => {
                "pointers and numbers never mix: a pointer comes from `alloc`, `const` or `lp`"
            }
            (Shape::Register(_), _) => "`sext`, `zext` and `trunc` convert between data and wide registers",
            (Shape::Number, File::Data | File::Wide) => "load it into a register with `li`",
            _ => return None,
        };
        Some(advice.to_owned())
    }

    pub(super) fn unknown_choice(&self, operand: Operand, origin: Origin) -> Diagnostic {
        let names: Vec<_> = forms::choices(operand).into_iter().flatten().map(|(name, _)| name).collect();
        let text = self.origins.text(origin);
        let error = self.error(origin, format!("`{text}` is not {}", describe(operand).1));
        error.suggest(text, names.iter().copied()).help(format!("the names are {}", names.join(", ")))
    }
}
