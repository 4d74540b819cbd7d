//! `.macro` and `.rept`: lines that are kept as tokens and read again.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::names::Definition;
use super::origins::Origin;
use super::reader::Input;
use super::statement::{Keyword, split_labels};
use super::token::{ASSIGN, COLON, COMMA, Kind, NEWLINE, Token};
use super::{Assembler, Outcome};
use crate::syntax::{Lexeme, Name};

/// Macros and `.rept` produce no more tokens than this in all, and no more on one line than the second.
const MAX_TOKENS: usize = 20_000_000;
const MAX_LINE_TOKENS: usize = 65_536;
/// What the end of a line counts as, since a line takes time and memory even when it is short.
const LINE_COST: usize = 4;

struct Macro {
    origin: Origin,
    parameters: Vec<Parameter>,
    /// Lines, each ended by a newline.
    body: Rc<[Token]>,
    /// The `.L` labels that it defines, which are new in each use.
    private: Vec<Name>,
}

struct Parameter {
    name: Name,
    default: Option<Vec<Token>>,
}

#[derive(Default)]
pub struct Macros {
    defined: Vec<Rc<Macro>>,
    by_name: FxHashMap<String, usize>,
    tokens: usize,
}

impl Macros {
    /// The macro with a lower-case name.
    pub fn named(&self, word: &str) -> Option<usize> {
        self.by_name.get(word).copied()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }
}

struct Argument {
    tokens: Vec<Token>,
    /// Whether it is an expression that an operator beside it would tear apart.
    needs_parentheses: bool,
}

/// A body being read again.
pub struct Replay {
    pub call: Origin,
    body: Rc<[Token]>,
    next: usize,
    /// How many more times it is read after this one.
    again: usize,
    /// `None` for `.rept`, whose tokens stay as they are.
    expansion: Option<u32>,
    arguments: FxHashMap<Name, Argument>,
    renamed: FxHashMap<Name, Name>,
}

impl Replay {
    fn new(call: Origin, body: Rc<[Token]>) -> Self {
        Self {
            call,
            body,
            next: 0,
            again: 0,
            expansion: None,
            arguments: <_>::default(),
            renamed: <_>::default(),
        }
    }

    pub fn next_line(&mut self, line: &mut Vec<Token>) -> bool {
        if self.next == self.body.len() && self.again > 0 {
            (self.next, self.again) = (0, self.again - 1);
        }
        while let Some(&token) = self.body.get(self.next).filter(|_| line.len() <= MAX_LINE_TOKENS) {
            self.next += 1;
            let origin =
                Origin { expansion: self.expansion.unwrap_or(token.origin.expansion), ..token.origin };
            match token.kind {
                NEWLINE => return true,
                Kind::Parameter(name) if let Some(argument) = self.arguments.get(&name) => {
                    let is_operator =
                        |token: &Token| matches!(token.kind, Kind::Mark(mark) if mark.is_operator());
                    let beside_operator =
                        line.last().is_some_and(is_operator) || is_operator(&self.body[self.next]);
                    let wrap = argument.needs_parentheses && beside_operator;
                    line.extend(wrap.then_some(Token { kind: Kind::Mark(Lexeme::Open), origin }));
                    line.extend(&argument.tokens);
                    line.extend(wrap.then_some(Token { kind: Kind::Mark(Lexeme::Close), origin }));
                }
                Kind::Name(name) if let Some(&new) = self.renamed.get(&name) => {
                    line.push(Token { kind: Kind::Name(new), origin });
                }
                kind => line.push(Token { kind, origin }),
            }
        }
        false
    }
}

impl Assembler<'_> {
    /// Counts a line of a replay against the limits.
    pub(super) fn charge_line(&mut self, call: Origin, line: &[Token]) -> Outcome {
        self.macros.tokens += line.len() + LINE_COST;
        if line.len() > MAX_LINE_TOKENS {
            return Err(
                self.fatal(call, format!("a macro makes a line of more than {MAX_LINE_TOKENS} tokens"))
            );
        }
        self.check_room_for(call, 0)
    }

    fn check_room_for(&mut self, call: Origin, tokens: usize) -> Outcome {
        if self.macros.tokens.saturating_add(tokens) <= MAX_TOKENS {
            return Ok(());
        }
        let call = self.origins.outermost(call);
        Err(self.fatal(call, format!("macros and `.rept` expand to more than {MAX_TOKENS} tokens")))
    }

    /// Reads the lines up to the `close` that matches an `open`.
    fn body(&mut self, head: Origin, open: &str, close: &str) -> Outcome<Rc<[Token]>> {
        let (mut body, mut line, mut depth) = (Vec::new(), Vec::new(), 0);
        while self.next_line(&mut line)? {
            let (directive, statement) =
                self.directive_in(&line).map_or(("", &[][..]), |(it, rest)| (it.names[0], rest));
            let is_end = directive == close && depth == 0;
            body.extend(if is_end { split_labels(&line).0 } else { &line });
            body.push(Token { kind: NEWLINE, origin: head });
            if is_end {
                let end = self.expect_end(&statement[1..]);
                self.report(end);
                return Ok(body.into());
            }
            depth += i32::from(directive == open) - i32::from(directive == close);
        }
        Err(self.fatal(head, format!("this `{open}` has no `{close}`")))
    }

    pub(super) fn repeat(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let body = self.body(head, ".rept", ".endrept")?;
        let count = self.expression(head, rest)?;
        let count = self.integer_now_within(count, 0..=u32::MAX.into())? as usize;
        let Some(again) = count.checked_sub(1) else { return Ok(()) };
        self.check_room_for(head, count.saturating_mul(body.len()))?;
        self.enter(head, Input::Replay(Replay { again, ..Replay::new(head, body) }))
    }

    pub(super) fn define_macro(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let body = self.body(head, ".macro", ".endmacro")?;
        let [Token { kind: Kind::Name(name), origin }, ref parameters @ ..] = *rest else {
            return Err(self.needs(head, "a name"));
        };
        let text = self.names[name].text.clone();
        match self.keyword(name) {
            Some(Keyword::Macro(earlier)) => {
                let error = self.error(origin, format!("the macro `{text}` is defined twice"));
                return Err(self.origins.also(
                    error,
                    self.macros.defined[earlier].origin,
                    "first defined here",
                ));
            }
            Some(_) => {
                return Err(self.error(origin, format!("`{text}` is built in, so it cannot name a macro")));
            }
            None => {}
        }
        let parameters = self.parameters(parameters)?;
        let private = body.windows(2).filter_map(|pair| match (pair[0].kind, pair[1].kind) {
            (Kind::Name(label), COLON) if self.names[label].hidden => Some(label),
            _ => None,
        });
        let private = private.collect();
        self.macros.by_name.insert(text.to_lowercase(), self.macros.defined.len());
        self.macros.defined.push(Rc::new(Macro { origin, parameters, body, private }));
        Ok(())
    }

    fn parameters(&mut self, tokens: &[Token]) -> Outcome<Vec<Parameter>> {
        let (mut parameters, mut rest) = (Vec::<Parameter>::new(), tokens);
        while let [token, after @ ..] = rest {
            rest = after;
            if token.kind == COMMA {
                continue;
            }
            let name = if let Kind::Parameter(name) = token.kind { name } else { self.name(*token)? };
            if parameters.iter().any(|earlier| earlier.name == name) {
                return Err(self.error(token.origin, "the macro has two parameters with this name"));
            }
            let mut default = None;
            if let [Token { kind: ASSIGN, .. }, after @ ..] = rest {
                let end = after.iter().position(|token| token.kind == COMMA).unwrap_or(after.len());
                (default, rest) = (Some(after[..end].to_vec()), &after[end..]);
            }
            parameters.push(Parameter { name, default });
        }
        Ok(parameters)
    }

    pub(super) fn expand(&mut self, head: Origin, index: usize, rest: &[Token]) -> Outcome {
        let definition = self.macros.defined[index].clone();
        let mut given = rest.split(|token| token.kind == COMMA).filter(|_| !rest.is_empty());
        let wrong = |it: &Self, what: String| {
            let error = it.error(head, format!("`{}` {what}", it.origins.text(head)));
            it.origins.also(error, definition.origin, "defined here")
        };
        let mut replay = Replay::new(head, definition.body.clone());
        for Parameter { name, default } in &definition.parameters {
            let Some(tokens) = given.next().filter(|tokens| !tokens.is_empty()).or(default.as_deref()) else {
                return Err(wrong(self, format!("needs an argument for `{}`", self.names[*name].text)));
            };
            let needs_parentheses = tokens.len() > 1 && tokens.iter().all(|token| self.is_arithmetic(token));
            replay.arguments.insert(*name, Argument { tokens: tokens.to_vec(), needs_parentheses });
        }
        if given.next().is_some() {
            let count = definition.parameters.len();
            return Err(wrong(self, format!("is given too many arguments: it takes {count}")));
        }
        for &label in &definition.private {
            replay.renamed.insert(label, self.names.fresh(self.names[label].text.clone()));
        }
        self.macros.tokens += definition.parameters.len() + definition.private.len();
        replay.expansion = Some(self.origins.add_expansion(head));
        self.enter(head, Input::Replay(replay))
    }

    fn is_arithmetic(&self, token: &Token) -> bool {
        match token.kind {
            Kind::Name(name) => !matches!(self.names.meaning(name), Definition::Register(_)),
            Kind::Register(_) | Kind::Mark(Lexeme::OpenBracket) => false,
            _ => true,
        }
    }
}
