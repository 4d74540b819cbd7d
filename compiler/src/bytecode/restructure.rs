//! Changes to control flow that are easiest before there is SSA form to repair.

use rustc_hash::FxHashMap;

use super::{Action, Body, Catch, Condition, Step, Target};
use crate::ir::Constant;

const MAX_EXPANDED_STEPS: usize = 1 << 20;
/// The longest loop test that is worth copying.
const MAX_TEST_STEPS: usize = 14;

/// A subroutine under way: where it starts, and where it returns to.
type Activation = (Target, Target);

/// Gives every `jsr` a copy of its subroutine.
///
/// The whole method is copied, as far as it is reached, for each stack of subroutines under way. So it does
/// not matter where a subroutine ends, or whether a jump or an exception leaves it.
pub(super) fn inline_subroutines(body: &mut Body) -> Result<(), &'static str> {
    let is_subroutine_step =
        |step: &Step| matches!(step.action, Action::EnterSubroutine(_) | Action::LeaveSubroutine(_));
    if !body.steps.iter().any(is_subroutine_step) {
        return Ok(());
    }
    let mut copies = Copies::default();
    copies.position(0, &[]);
    let (mut steps, mut catches) = (Vec::new(), vec![Vec::new()]);
    let mut lists = FxHashMap::from_iter([(Vec::new(), 0)]);
    while let Some((original, mut active)) = copies.wanted.get(steps.len() / 2).cloned() {
        if steps.len() > MAX_EXPANDED_STEPS {
            return Err("its subroutines nest too deeply");
        }
        let mut step = body.steps.get(original as usize).ok_or("control leaves its code")?.clone();
        let copy = |catch: &Catch| Catch { handler: copies.position(catch.handler, &active), ..*catch };
        let list = body.catches[step.catches as usize].iter().map(copy).collect();
        step.catches = *lists.entry(list).or_insert_with_key(|list: &Vec<Catch>| {
            catches.push(list.clone());
            catches.len() as u32 - 1
        });
        let next = match step.action {
            Action::EnterSubroutine(start) => {
                // A subroutine cannot recurse, so one that seems to be under way was left by a jump.
                active.truncate(active.iter().position(|&(other, _)| other == start).unwrap_or(active.len()));
                active.push((start, original + 1));
                step.action = Action::Push(Constant::Null);
                Action::Goto(copies.position(start, &active))
            }
            Action::LeaveSubroutine(slot) => {
                let saves_there = |&(start, _): &Activation| {
                    let first = &body.steps[start as usize].action;
                    matches!(*first, Action::Store(saved, _) if saved == slot)
                };
                let level = active.iter().rposition(saves_there).or(active.len().checked_sub(1));
                let level = level.ok_or("it has a ret outside any subroutine")?;
                step.action = Action::Goto(copies.position(active[level].1, &active[..level]));
                Action::Throw
            }
            _ => {
                step.action.retarget(|target| copies.position(target, &active));
                let falls = step.action.falls_through();
                if falls { Action::Goto(copies.position(original + 1, &active)) } else { Action::Throw }
            }
        };
        steps.extend([step.clone(), Step { action: next, ..step }]);
    }
    (body.steps, body.catches) = (steps, catches);
    Ok(())
}

/// The copies of steps that are wanted. Each takes two positions: its own, and a jump to its successor.
#[derive(Default)]
struct Copies {
    wanted: Vec<(Target, Vec<Activation>)>,
    positions: FxHashMap<(Target, Vec<Activation>), Target>,
}

impl Copies {
    fn position(&mut self, original: Target, active: &[Activation]) -> Target {
        *self.positions.entry((original, active.to_vec())).or_insert_with_key(|key| {
            self.wanted.push(key.clone());
            2 * (self.wanted.len() as Target - 1)
        })
    }
}

/// Replaces each jump back to a loop's test by a copy of the test, so that an iteration takes one branch and
/// the loop's body is known to run once the loop is entered.
pub(super) fn rotate_loops(body: &mut Body) {
    let steps = &body.steps;
    let test_at = |start: usize| {
        let rest = steps[start..].iter().take(MAX_TEST_STEPS);
        let end = start
            + rest
                .take_while(|step| step.action.falls_through())
                .position(|step| matches!(step.action, Action::If(..)))?;
        Some(&steps[start..=end])
    };
    // Where each loop ends: at the last jump back to its start.
    let mut ends = FxHashMap::default();
    for (position, step) in steps.iter().enumerate() {
        if let Action::Goto(start) = step.action
            && (start as usize) < position
        {
            ends.insert(start, position as Target);
        }
    }
    let leaves = |start: Target, test: &[Step]| {
        test[test.len() - 1].action.targets().all(|exit| exit > ends[&start] || exit < start)
    };
    let rotated: FxHashMap<_, _> = ends
        .keys()
        .filter_map(|&start| Some((start, test_at(start as usize).filter(|test| leaves(start, test))?)))
        .collect();
    if rotated.is_empty() {
        return;
    }
    let (mut new_steps, mut positions) = (Vec::new(), Vec::new());
    let mut copied = FxHashMap::default();
    for (position, step) in steps.iter().enumerate() {
        positions.push(new_steps.len() as Target);
        match step.action {
            Action::Goto(start)
                if ends.get(&start) == Some(&(position as Target)) && rotated.contains_key(&start) =>
            {
                let test = rotated[&start];
                copied.insert(start, new_steps.len() as Target);
                new_steps.extend_from_slice(&test[..test.len() - 1]);
                let last = &test[test.len() - 1];
                if let Action::If(condition, exit) = last.action {
                    let stay = Condition { negated: !condition.negated, ..condition };
                    new_steps.push(Step { action: Action::If(stay, start + test.len() as Target), ..*last });
                    new_steps.push(Step { action: Action::Goto(exit), ..*last });
                }
            }
            _ => new_steps.push(step.clone()),
        }
    }
    // Every other way back to the test, such as `continue`, goes to the copy too.
    for (position, step) in new_steps.iter_mut().enumerate() {
        step.action.retarget(|target| match copied.get(&target) {
            Some(&copy) if (positions[target as usize]..copy).contains(&(position as Target)) => copy,
            _ => positions[target as usize],
        });
    }
    body.catches.iter_mut().flatten().for_each(|catch| catch.handler = positions[catch.handler as usize]);
    body.steps = new_steps;
}
