//! The table of directives.

use super::data::Datum;
use super::origins::Origin;
use super::token::Token;
use super::{Assembler, Outcome};
use crate::module::{CODE, CONSTANTS};
use crate::syntax::literal;

/// Takes the origin of the directive and the tokens after it.
type Handler = fn(&mut Assembler<'_>, Origin, &[Token]) -> Outcome;

pub struct Directive {
    /// Its name, then any other spellings.
    pub names: &'static [&'static str],
    /// Whether it runs even in a branch of `.if` that is skipped.
    pub conditional: bool,
    pub run: Handler,
}

const fn plain(names: &'static [&'static str], run: Handler) -> Directive {
    Directive { names, conditional: false, run }
}

const fn conditional(names: &'static [&'static str], run: Handler) -> Directive {
    Directive { names, conditional: true, run }
}

static DIRECTIVES: &[Directive] = &[
    plain(&[".code", ".text"], |it, _, rest| it.switch_to(CODE, rest)),
    plain(&[".const"], |it, _, rest| it.switch_to(CONSTANTS, rest)),
    plain(&[".section"], |it, head, rest| it.named_section(head, rest)),
    plain(&[".global", ".globl"], |it, head, rest| it.global(head, rest)),
    plain(&[".func"], |it, head, rest| it.open_function(head, rest)),
    plain(&[".endfunc"], |it, head, rest| it.close_function(head, rest)),
    plain(&[".equ"], |it, head, rest| it.equate(head, rest, false)),
    plain(&[".set"], |it, head, rest| it.equate(head, rest, true)),
    plain(&[".alias"], |it, head, rest| it.alias(head, rest)),
    plain(&[".inst"], |it, head, rest| it.raw_words(head, rest)),
    plain(&[".object"], |it, head, rest| it.open_object(head, rest)),
    plain(&[".endobject"], |it, head, rest| it.close_object(head, rest)),
    plain(&[".string"], |it, head, rest| it.string_object(head, rest)),
    plain(&[".pointers"], |it, head, rest| it.values(head, rest, Datum::Pointer)),
    plain(&[".byte"], |it, head, rest| it.values(head, rest, Datum::Integer(1))),
    plain(&[".half"], |it, head, rest| it.values(head, rest, Datum::Integer(2))),
    plain(&[".word"], |it, head, rest| it.values(head, rest, Datum::Integer(4))),
    plain(&[".quad"], |it, head, rest| it.values(head, rest, Datum::Integer(8))),
    plain(&[".float"], |it, head, rest| it.values(head, rest, Datum::Single)),
    plain(&[".double"], |it, head, rest| it.values(head, rest, Datum::Double)),
    plain(&[".zero"], |it, head, rest| it.zeros(head, rest)),
    plain(&[".ascii"], |it, head, rest| it.text(head, rest, literal::utf8, 1)),
    plain(&[".utf16"], |it, head, rest| it.text(head, rest, literal::utf16, 2)),
    plain(&[".rpa"], |it, head, rest| it.queries(head, rest)),
    plain(&[".endrpa"], |it, head, _| Err(it.needs(head, "an `.rpa` before it"))),
    plain(&[".file"], |it, head, rest| it.declare_file(head, rest)),
    plain(&[".loc"], |it, head, rest| it.set_location(head, rest)),
    plain(&[".include"], |it, head, rest| it.include(head, rest)),
    plain(&[".macro"], |it, head, rest| it.define_macro(head, rest)),
    plain(&[".endmacro", ".endm"], |it, head, _| Err(it.needs(head, "a `.macro` before it"))),
    plain(&[".rept"], |it, head, rest| it.repeat(head, rest)),
    plain(&[".endrept", ".endr"], |it, head, _| Err(it.needs(head, "a `.rept` before it"))),
    plain(&[".error"], |it, head, rest| it.raise(head, rest)),
    conditional(&[".if"], |it, head, rest| it.open_condition(head, |it| it.is_true(head, rest))),
    conditional(&[".ifdef"], |it, head, rest| it.open_condition(head, |it| it.is_defined(head, rest))),
    conditional(&[".ifndef"], |it, head, rest| it.open_condition(head, |it| Ok(!it.is_defined(head, rest)?))),
    conditional(&[".ifsame"], |it, head, rest| it.open_condition(head, |it| it.are_same(head, rest))),
    conditional(&[".elseif", ".elif"], |it, head, rest| {
        it.next_branch(head, false, |it| it.is_true(head, rest))
    }),
    conditional(&[".else"], |it, head, rest| {
        it.next_branch(head, true, |it| it.expect_end(rest).map(|()| true))
    }),
    conditional(&[".endif"], |it, head, rest| it.close_condition(head, rest)),
];

/// The directive with a lower-case name.
pub fn named(word: &str) -> Option<&'static Directive> {
    DIRECTIVES.iter().find(|directive| directive.names.contains(&word))
}

pub fn names() -> impl Iterator<Item = &'static str> {
    DIRECTIVES.iter().map(|directive| directive.names[0])
}
