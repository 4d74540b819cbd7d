//! The comparison clauses of a query: their labels, the paths through them, and their instructions.

use std::collections::HashMap;

use tagfree_isa::rpa::queue::POOLS;
use tagfree_isa::rpa::{Entry, QueryInstruction};
use tagfree_source::{Diagnostic, Diagnostics, Source, Span};

use crate::condition::Conditions;
use crate::constants::Constants;
use crate::emit::{Continuation, Emitter};
use crate::formula::Formula;
use crate::syntax::{Actions, Clause, End, Name, Query};

/// A clause with its names looked up.
struct Node {
    arms: Vec<(Formula, Exit)>,
    otherwise: Exit,
}

struct Exit {
    pools: Vec<u8>,
    /// The next clause, which may be one past the last, and the words that lead to it. `None` stops.
    next: Option<(usize, Span)>,
}

/// The instructions of a query, which starts at the first. `entry` gains any field that must be held twice.
pub fn assemble(
    query: &Query,
    entry: &mut Entry,
    constants: &Constants,
    errors: &mut Diagnostics,
) -> Option<Vec<QueryInstruction>> {
    let source = constants.source;
    // Checked first because it also bounds the recursion of `Walk`.
    if query.clauses.len() > QueryInstruction::TABLE_SIZE {
        errors.push(overflow(source, query).label(format!("this query has {} clauses", query.clauses.len())));
        return None;
    }
    let labels = labels(source, &query.clauses, errors);
    let last_field = query.header.fields.last()?.span.clone();
    let mut conditions = Conditions { constants, entry, last_field };
    let mut nodes = Vec::new();
    for (index, clause) in query.clauses.iter().enumerate() {
        let exit = |actions| exit(actions, (index + 1, clause.span.clone()), &labels, constants);
        let arms = clause.arms.iter().map(|(test, actions)| Ok((conditions.formula(test)?, exit(actions)?)));
        match arms.collect::<Result<_, _>>().and_then(|arms| Ok((arms, exit(&clause.otherwise)?))) {
            Ok((arms, otherwise)) => nodes.push(Node { arms, otherwise }),
            Err(error) => errors.push(error),
        }
    }
    if nodes.len() < query.clauses.len() {
        return None;
    }
    let visits = vec![Visit::NotYet; nodes.len()];
    let mut walk = Walk { source, nodes: &nodes, visits, emitter: Emitter::default() };
    let start = walk.clause(0, &query.header.span).map_err(|error| errors.push(error)).ok()?;
    Some(walk.emitter.finish(start))
}

/// The error for a query that the table has no room for.
pub fn overflow(source: &Source, query: &Query) -> Diagnostic {
    let message =
        format!("the query table overflows: it holds {} instructions", QueryInstruction::TABLE_SIZE);
    source.error(query.header.span.clone(), message)
}

type Labels<'a> = HashMap<&'a str, (usize, Span)>;

fn labels<'a>(source: &Source, clauses: &[Clause<'a>], errors: &mut Diagnostics) -> Labels<'a> {
    let mut labels = Labels::new();
    for (index, clause) in clauses.iter().enumerate() {
        for Name { text, span } in &clause.labels {
            if let Some((_, first)) = labels.insert(text, (index, span.clone())) {
                let error = source.error(span.clone(), format!("the label `{text}` is defined twice"));
                errors.push(error.also(source, first, "first defined here"));
            }
        }
    }
    labels
}

fn exit(
    actions: &Actions,
    fall_through: (usize, Span),
    labels: &Labels,
    constants: &Constants,
) -> Result<Exit, Diagnostic> {
    let pool = |pool| constants.within(pool, 0..=POOLS as u32 - 1, "a pool").map(|pool| pool as u8);
    let pools = actions.sends.iter().map(pool).collect::<Result<_, _>>()?;
    let next = match &actions.end {
        End::Stop => None,
        End::FallThrough => Some(fall_through),
        End::Goto(Name { text, span }) => {
            let (index, _) = labels.get(text).ok_or_else(|| {
                let error = constants.source.error(span.clone(), format!("this query has no label `{text}`"));
                error.suggest(text, constants.searches.candidates(labels.keys().copied()))
            })?;
            Some((*index, span.clone()))
        }
    };
    Ok(Exit { pools, next })
}

#[derive(Clone, Copy)]
enum Visit {
    NotYet,
    OnThisPath,
    Done(Continuation),
}

/// Follows every path, and emits each clause after all that it leads to. A clause on no path is left out.
struct Walk<'a> {
    source: &'a Source,
    nodes: &'a [Node],
    visits: Vec<Visit>,
    emitter: Emitter,
}

impl Walk<'_> {
    fn clause(&mut self, index: usize, from: &Span) -> Result<Continuation, Diagnostic> {
        let endless = |how: &str| self.source.error(from.clone(), format!("a path never stops: it {how}"));
        match self.visits.get(index) {
            None => {
                let help = "end every path with `stop`; an `if` without `else` goes on to the next clause";
                return Err(endless("runs off the end of the query").help(help));
            }
            Some(Visit::OnThisPath) => {
                return Err(endless("comes back to a clause that it has been through"));
            }
            Some(&Visit::Done(continuation)) => return Ok(continuation),
            Some(Visit::NotYet) => self.visits[index] = Visit::OnThisPath,
        }
        let Node { arms, otherwise } = &self.nodes[index];
        // The `else` is emitted last, so that the test can fall through to it.
        let matched: Vec<_> = arms.iter().map(|(_, exit)| self.exit(exit)).collect::<Result<_, _>>()?;
        let mut rest = self.exit(otherwise)?;
        for ((formula, _), matched) in arms.iter().zip(matched).rev() {
            rest = self.emitter.decide(formula, matched, rest);
        }
        self.visits[index] = Visit::Done(rest);
        Ok(rest)
    }

    fn exit(&mut self, exit: &Exit) -> Result<Continuation, Diagnostic> {
        let then =
            exit.next.as_ref().map_or(Ok(Continuation::STOP), |(next, from)| self.clause(*next, from))?;
        Ok(exit.pools.iter().rev().fold(then, |then, &pool| self.emitter.send(pool, then)))
    }
}
