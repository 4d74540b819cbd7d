//! Statements that give names a meaning, and the symbol table that comes of them.

use rustc_hash::FxHashMap;

use super::expression::{Failure, Value};
use super::names::Definition;
use super::origins::Origin;
use super::token::{COMMA, Kind, Token, origin_of};
use super::{Assembler, Outcome};
use crate::SymbolKind;
use crate::module::{self, BOOT, Base, CODE, CONSTANTS, Home, Relocation, RelocationKind, START, Symbol};
use crate::syntax::{Name, Shape};

/// The nearest labels with one number.
#[derive(Default)]
struct Numbered {
    before: Option<Name>,
    after: Option<Name>,
}

#[derive(Default)]
pub struct Definitions {
    /// By number and expansion: each use of a macro has its own numbers.
    numbered: FxHashMap<(u64, u32), Numbered>,
    /// Where `.global` named them.
    globals: FxHashMap<Name, Origin>,
    open_function: Option<(Name, Origin)>,
    /// The label at the end of each function.
    function_ends: FxHashMap<Name, Name>,
    /// The index among the module's symbols of each that another file must define.
    imports: FxHashMap<Name, usize>,
}

impl Assembler<'_> {
    fn here(&self) -> Definition {
        let offset = match self.section {
            CODE => self.code.words.len() as u32,
            section => self.module.sections[section].size(),
        };
        Definition::Label { section: self.section, offset }
    }

    /// A label for the start of the current statement, which is what `.` means.
    pub(super) fn label_here(&mut self) -> Name {
        let name = self.names.fresh(".".into());
        self.names[name].definition = self.here();
        name
    }

    pub(super) fn label(&mut self, token: Token) -> Outcome {
        let name = if let Kind::Integer(number) = token.kind {
            let nearest = self.definitions.numbered.entry((number, token.origin.expansion)).or_default();
            let name = nearest.after.take().unwrap_or_else(|| self.names.fresh(format!("{number}b").into()));
            *nearest.before.insert(name)
        } else {
            self.name(token)?
        };
        self.define(name, token.origin, self.here())
    }

    /// The label that `1f` or `1b` means.
    pub(super) fn numbered_label(&mut self, number: u64, forward: bool, origin: Origin) -> Outcome<Name> {
        let nearest = self.definitions.numbered.entry((number, origin.expansion)).or_default();
        if forward {
            return Ok(*nearest.after.get_or_insert_with(|| self.names.fresh(format!("{number}f").into())));
        }
        nearest.before.ok_or_else(|| self.error(origin, format!("there is no label `{number}:` before this")))
    }

    fn define(&mut self, name: Name, origin: Origin, definition: Definition) -> Outcome {
        if self.names.is_defined(name) {
            let earlier = &self.names[name];
            let error = self.error(origin, format!("`{}` is defined twice", earlier.text));
            return Err(
                if earlier.origin.span() == origin.span() && earlier.origin.source == origin.source {
                    error.label("a label that is repeated must be a number, or in a macro start with `.L`")
                } else {
                    self.origins.also(error, earlier.origin, "first defined here")
                },
            );
        }
        (self.names[name].definition, self.names[name].origin) = (definition, origin);
        Ok(())
    }

    pub(super) fn equate(&mut self, head: Origin, rest: &[Token], variable: bool) -> Outcome {
        match rest {
            [name, Token { kind: COMMA, .. }, value @ ..] => self.assign(*name, value, variable),
            _ => Err(self.needs(head, "a name, a comma and a value")),
        }
    }

    pub(super) fn alias(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        match *rest {
            [_, Token { kind: COMMA, .. }, register] if self.register(register).is_some() => {
                self.equate(head, rest, true)
            }
            _ => Err(self.needs(head, "a name, a comma and a register")),
        }
    }

    pub(super) fn assign(&mut self, token: Token, value: &[Token], variable: bool) -> Outcome {
        let name = self.name(token)?;
        let definition = self.assigned(token.origin, value);
        // After an error the name still gets a harmless value, so that its uses are not errors too.
        let definition = self.report(definition).unwrap_or(Definition::Value(Value::Integer(1)));
        if variable && self.names[name].variable {
            let new = self.names.fresh(self.names[name].text.clone());
            self.names[name].current = new;
            return self.define(new, token.origin, definition);
        }
        // Two included files may well agree on a constant.
        if let [Definition::Value(Value::Integer(old)), Definition::Value(Value::Integer(new))] =
            [self.names.meaning(name), definition]
            && old == new
            && !variable
            && !self.names[name].variable
        {
            return Ok(());
        }
        self.define(name, token.origin, definition)?;
        self.names[name].variable = variable;
        Ok(())
    }

    fn assigned(&mut self, head: Origin, value: &[Token]) -> Outcome<Definition> {
        let operand = self.operand(head, value)?;
        if let Shape::Register(register) = operand.shape {
            return Ok(Definition::Register(register));
        }
        let expression = self.as_expression(&operand)?;
        match self.evaluate(expression) {
            Ok(value) => Ok(Definition::Value(value)),
            Err(Failure::Later(_)) => Ok(Definition::Deferred(self.expressions.keep(expression))),
            Err(Failure::Error(error)) => Err(error),
        }
    }

    pub(super) fn global(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        for item in rest.split(|token| token.kind == COMMA) {
            let token = self.single(head, item, "a name")?;
            let name = self.name(token)?;
            if self.names[name].hidden {
                return Err(self.error(token.origin, "a name that starts with `.L` cannot be global"));
            }
            self.definitions.globals.insert(name, token.origin);
        }
        Ok(())
    }

    pub(super) fn open_function(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let earlier = self.check_no_open_function();
        self.report(earlier);
        self.require_code(head)?;
        let token = self.single(head, rest, "a name")?;
        let name = self.name(token)?;
        self.definitions.open_function = Some((name, head.through(origin_of(rest))));
        self.define(name, token.origin, self.here())
    }

    pub(super) fn close_function(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let Some((name, _)) = self.definitions.open_function.take() else {
            return Err(self.needs(head, "a `.func` before it"));
        };
        let end = self.names.fresh(self.names[name].text.clone());
        self.names[end].definition =
            Definition::Label { section: CODE, offset: self.code.words.len() as u32 };
        self.definitions.function_ends.insert(name, end);
        self.expect_end(rest)
    }

    pub(super) fn check_no_open_function(&mut self) -> Outcome {
        let open = self.definitions.open_function.take();
        open.map_or(Ok(()), |(_, origin)| Err(self.error(origin, "this `.func` has no `.endfunc`")))
    }

    /// Has the linker put the address of a label or of another file's symbol, plus an addend, into a section.
    pub(super) fn relocate(
        &mut self,
        (section, offset): (usize, u32),
        kind: RelocationKind,
        (name, addend): (Name, i128),
        origin: Origin,
    ) -> Outcome {
        let (base, addend) = match self.names[name].definition {
            Definition::Label { section, offset } => {
                (Base::Section(section), addend.saturating_add(offset.into()))
            }
            _ => (Base::Symbol(self.import(name, origin)), addend),
        };
        let addend = self.within(addend, i32::MIN.into()..=i32::MAX.into(), origin)? as i32;
        self.module.sections[section].relocations.push(Relocation { offset, kind, base, addend });
        Ok(())
    }

    fn import(&mut self, name: Name, origin: Origin) -> usize {
        *self.definitions.imports.entry(name).or_insert_with(|| {
            self.module.symbols.push(Symbol {
                name: self.names[name].text.clone(),
                home: Home::Undefined,
                value: 0,
                size: 0,
                kind: SymbolKind::Number,
                global: true,
                site: Some(self.origins.site(origin)),
            });
            self.module.symbols.len() - 1
        })
    }

    pub(super) fn emit_symbols(&mut self) {
        for entry in [START, BOOT].into_iter().filter_map(|name| self.names.find(name)) {
            if self.names.is_defined(entry) {
                self.definitions.globals.entry(entry).or_insert(self.names[entry].origin);
            }
        }
        for name in self.names.all() {
            let symbol = self.symbol(name);
            let symbol = self.report(symbol).flatten();
            self.module.symbols.extend(symbol);
        }
    }

    /// What the symbol table gets for a name: a label, or a number that is global.
    fn symbol(&mut self, name: Name) -> Outcome<Option<Symbol>> {
        if let Definition::Deferred(expression) = self.names[name].definition {
            self.names[name].definition = Definition::Value(self.final_value(expression)?);
        }
        let (entry, global) = (&self.names[name], self.definitions.globals.get(&name).copied());
        let label = |name: Name| match self.names[name].definition {
            Definition::Label { section, offset } => Some((Home::Section(section), i128::from(offset))),
            _ => None,
        };
        let placed = match entry.definition {
            _ if entry.hidden || entry.variable => None,
            Definition::Value(Value::Address(base, addend)) => {
                label(base).map(|(home, offset)| (home, offset.saturating_add(addend)))
            }
            Definition::Value(Value::Integer(value)) => global.map(|_| (Home::Absolute, value)),
            _ => label(name),
        };
        let Some((home, value)) = placed else {
            return match global.filter(|_| !self.definitions.imports.contains_key(&name)) {
                None => Ok(None),
                Some(origin) if self.names.is_defined(name) => {
                    Err(self
                        .error(origin, "only a label, or an `.equ` of an integer or a label, can be global"))
                }
                Some(origin) => Err(self.undefined(name, origin)),
            };
        };
        let value = self.within(value, i32::MIN.into()..=u32::MAX.into(), entry.origin)? as u32;
        let end = self.definitions.function_ends.get(&name).and_then(|&end| label(end));
        let (kind, end) = match (home, end, module::object_at(&self.data.objects, value)) {
            (Home::Section(CODE), Some((_, end)), _) => (SymbolKind::Function, end as u32),
            (Home::Section(CONSTANTS), _, Some(object)) => (SymbolKind::Object, object.data.end),
            _ => (SymbolKind::plain(home), value),
        };
        let (name, site) = (entry.text.clone(), Some(self.origins.site(entry.origin)));
        Ok(Some(Symbol {
            name,
            home,
            value,
            size: end.wrapping_sub(value),
            kind,
            global: global.is_some(),
            site,
        }))
    }
}
