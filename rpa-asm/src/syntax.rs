//! A query file as it was written.

use tagfree_isa::rpa::Test;
use tagfree_source::{Operator, Span};

#[derive(Default)]
pub struct File<'a> {
    pub constants: Vec<Constant<'a>>,
    pub queries: Vec<Query<'a>>,
}

pub struct Query<'a> {
    pub header: Header<'a>,
    pub clauses: Vec<Clause<'a>>,
}

/// Whatever ends with a semicolon.
pub enum Statement<'a> {
    Constant(Constant<'a>),
    For(Header<'a>),
    Clause(Clause<'a>),
}

#[derive(Clone)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

pub struct Constant<'a> {
    pub name: Name<'a>,
    pub value: Expression<'a>,
}

/// A `for` clause.
pub struct Header<'a> {
    pub span: Span,
    pub selectors: Vec<Selector<'a>>,
    /// `None` for `always`.
    pub period: Option<Expression<'a>>,
    pub fields: Vec<Name<'a>>,
}

pub enum Selector<'a> {
    /// A class or a value of the profile bits. A name may be either.
    One(Expression<'a>),
    /// `*`: every value of the profile bits.
    Any(Span),
}

/// A comparison clause: `if` and any `else if`, then what to do when no condition holds.
pub struct Clause<'a> {
    pub span: Span,
    pub labels: Vec<Name<'a>>,
    pub arms: Vec<Arm<'a>>,
    pub otherwise: Actions<'a>,
}

/// A condition, and what to do if it holds.
pub type Arm<'a> = (Expression<'a>, Actions<'a>);

#[derive(Default)]
pub struct Actions<'a> {
    pub sends: Vec<Expression<'a>>,
    pub end: End<'a>,
}

#[derive(Default)]
pub enum End<'a> {
    #[default]
    FallThrough,
    Stop,
    Goto(Name<'a>),
}

/// A number, a field or a condition. One grammar serves all three, since a bracket may open any of them.
pub struct Expression<'a> {
    pub span: Span,
    pub kind: Box<Kind<'a>>,
}

pub enum Kind<'a> {
    Number(&'a str),
    /// A constant or a field, and the part that follows a dot.
    Name(Name<'a>, Option<Name<'a>>),
    Negate(Expression<'a>),
    Complement(Expression<'a>),
    Arithmetic(Expression<'a>, Operator, Expression<'a>),
    /// The test is the signed one, and the flag is for `unsigned`.
    Compare(Expression<'a>, Test, Expression<'a>, bool),
    Every(Expression<'a>),
    Not(Expression<'a>),
    And(Expression<'a>, Expression<'a>),
    Or(Expression<'a>, Expression<'a>),
}
