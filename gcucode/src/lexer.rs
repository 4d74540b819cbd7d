//! The tokens of one line of microcode.

use logos::Logos;

/// A token. Its text is found by its span.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(skip r"[ \t\x0c\n]+")]
#[logos(skip(r";[^\n]*", allow_greedy = true))]
pub(crate) enum Token {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex("[0-9][A-Za-z0-9_]*")]
    Number,
    #[regex(r"\.[A-Za-z_][A-Za-z0-9_]*")]
    UnknownDirective,
    #[token(".register", priority = 100, ignore(case))]
    Register,
    #[token(".equ", priority = 100, ignore(case))]
    Equ,
    #[token("root", ignore(case))]
    Root,
    #[token("locked", ignore(case))]
    Locked,
    #[token("unlock", ignore(case))]
    Unlock,
    #[token("release", ignore(case))]
    Release,
    #[token("nop", ignore(case))]
    Nop,
    #[token("if", ignore(case))]
    If,
    #[token("goto", ignore(case))]
    Goto,
    #[token("call", ignore(case))]
    Call,
    #[token("return", ignore(case))]
    Return,
    #[token("resume", ignore(case))]
    Resume,
    #[token("halt", ignore(case))]
    Halt,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("(")]
    OpenPair,
    #[token(")")]
    ClosePair,
    #[token("[")]
    OpenAddress,
    #[token("]")]
    CloseAddress,
    #[token("=")]
    Assign,
    #[token("++")]
    Advance,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("~")]
    Tilde,
    #[token("&")]
    And,
    #[token("|")]
    Or,
    #[token("^")]
    Xor,
    #[token("<<")]
    ShiftLeft,
    #[token(">>")]
    ShiftRight,
    #[token("==")]
    Equal,
    #[token("!=")]
    NotEqual,
    #[token("<")]
    Below,
    #[token("<=")]
    AtMost,
    #[token(">")]
    Above,
    #[token(">=")]
    AtLeast,
}
