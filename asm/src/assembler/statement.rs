//! A line: its labels, then an instruction, a directive, a macro or an assignment.

use tagfree_source::{Diagnostic, closest};

use super::directive::{self, Directive};
use super::forms::{self, Form};
use super::token::{ASSIGN, COLON, Kind, Token};
use super::{Assembler, Outcome};
use crate::module::CODE;
use crate::syntax::Name;

/// What the first word of a statement is. Its case does not matter.
#[derive(Clone, Copy)]
pub enum Keyword {
    Instruction(&'static [Form]),
    Directive(&'static Directive),
    Macro(usize),
}

/// What to write instead of the words of other assemblers.
const FOREIGN: &[(&[&str], &str)] = &[
    (&["jal", "jalr", "bl"], "use `call`"),
    (&["jmp", "jump", "b", "br", "jr", "goto"], "use `j`"),
    (&["mv", "move"], "use `mov`"),
    (&["subi"], "use `addi` with a negative number"),
    (&["ecall", "syscall"], "use `sys` and the name of the call"),
    (&["halt", "hlt"], "use `sys exit`"),
    (&["new", "malloc"], "use `alloc`"),
    (
        &[".data", ".rodata", ".bss"],
        "use `.const` for constant objects; an object that changes comes from `alloc`",
    ),
    (&[".asciz", ".asciiz"], "use `.string` for a whole object, whose length `delta` gives"),
    (&[".space", ".skip"], "use `.zero`"),
    (&[".long", ".int"], "use `.word`"),
    (&[".short"], "use `.half`"),
    (&[".dword"], "use `.quad`"),
    (&[".eqv", ".define"], "use `.equ`"),
    (&[".extern"], "leave it out: a name that this file does not define is looked for in the others"),
    (&[".align", ".balign", ".p2align"], "leave it out: objects are aligned, and data need not be"),
    (
        &["print", "print_object", "print_int", "print_char", "read_int", "read_char", "exit"],
        "this macro needs `.include \"system.s\"` before it",
    ),
];

/// Splits a line into its labels, each with its colon, and the rest.
pub fn split_labels(line: &[Token]) -> (&[Token], &[Token]) {
    let labels = line.chunks_exact(2).take_while(|pair| pair[1].kind == COLON).count();
    line.split_at(2 * labels)
}

impl Assembler<'_> {
    pub(super) fn line(&mut self, line: &[Token]) -> Outcome {
        if self.is_skipping() {
            return self.skipped_line(line);
        }
        let mark = self.expressions.mark();
        let outcome = match line.iter().position(|token| token.kind == Kind::Invalid) {
            None => self.statement(line),
            Some(invalid) => {
                // What comes before still defines its names and opens its block.
                self.muted = true;
                let outcome = self.statement(&line[..invalid]);
                self.report(outcome);
                self.muted = false;
                Err(self.unexpected(line[invalid]))
            }
        };
        self.expressions.release(mark);
        outcome
    }

    fn skipped_line(&mut self, line: &[Token]) -> Outcome {
        match self.directive_in(line) {
            Some((directive, [head, rest @ ..])) if directive.conditional => {
                (directive.run)(self, head.origin, rest)
            }
            _ => Ok(()),
        }
    }

    /// The directive of a line, if it has one, and the line from there on.
    pub(super) fn directive_in<'t>(
        &mut self,
        line: &'t [Token],
    ) -> Option<(&'static Directive, &'t [Token])> {
        let (_, statement) = split_labels(line);
        let Kind::Name(name) = statement.first()?.kind else { return None };
        let Keyword::Directive(directive) = self.keyword(name)? else { return None };
        Some((directive, statement))
    }

    fn statement(&mut self, line: &[Token]) -> Outcome {
        let (labels, statement) = split_labels(line);
        for &label in labels.iter().step_by(2) {
            let outcome = self.label(label);
            self.report(outcome);
        }
        let [head, rest @ ..] = statement else { return Ok(()) };
        if let [Token { kind: ASSIGN, .. }, value @ ..] = rest {
            return self.assign(*head, value, false);
        }
        let keyword = if let Kind::Name(name) = head.kind { self.keyword(name) } else { None };
        let outcome = match keyword {
            Some(Keyword::Directive(directive)) => return (directive.run)(self, head.origin, rest),
            Some(Keyword::Instruction(forms)) => self.instruction(head.origin, forms, rest),
            Some(Keyword::Macro(index)) => self.expand(head.origin, index, rest),
            None => Err(self.unknown(*head, rest)),
        };
        // The line keeps a word, so that a label before it is not also reported as leading nowhere.
        if outcome.is_err() && self.section == CODE {
            self.code.words.push(0);
        }
        outcome
    }

    pub(super) fn keyword(&mut self, name: Name) -> Option<Keyword> {
        if self.names[name].keyword.is_none() {
            let word = self.names[name].text.to_lowercase();
            self.names[name].keyword = forms::named(&word)
                .map(Keyword::Instruction)
                .or_else(|| directive::named(&word).map(Keyword::Directive))
                .or_else(|| self.macros.named(&word).map(Keyword::Macro));
        }
        self.names[name].keyword
    }

    fn unknown(&mut self, head: Token, rest: &[Token]) -> Diagnostic {
        let Kind::Name(name) = head.kind else { return self.unexpected(head) };
        let before_statement =
            matches!(rest, [Token { kind: Kind::Name(next), .. }, ..] if self.keyword(*next).is_some());
        let text = &self.names[name].text;
        let what = if text.starts_with('.') { "directive" } else { "instruction" };
        let (error, word) =
            (self.error(head.origin, format!("unknown {what} `{text}`")), text.to_lowercase());
        let mut known: Vec<&str> = forms::mnemonics().chain(directive::names()).collect();
        known.extend(self.searches.candidates(self.macros.names()));
        // A slip seldom adds or drops a dot, unless that is all that is wrong.
        let bare = word.trim_start_matches('.');
        known.retain(|name| {
            name.starts_with('.') == word.starts_with('.') || name.trim_start_matches('.') == bare
        });
        let foreign = FOREIGN.iter().find(|(words, _)| words.contains(&&*word));
        match (foreign, closest(&word, known)) {
            (Some((_, advice)), _) => error.label(*advice),
            (None, Some(meant)) if !before_statement => error.label(format!("did you mean `{meant}`?")),
            _ if rest.is_empty() || before_statement => error.label("a label ends with `:`"),
            _ => error,
        }
    }
}
