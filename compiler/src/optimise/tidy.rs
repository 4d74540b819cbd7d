//! Tidies control flow: removes what cannot be reached and the parameters that have only one value, threads
//! jumps, and joins blocks.

use smallvec::SmallVec;

use crate::index::IndexVec;
use crate::ir::{Block, BlockId, Exit, Function, Op, Value, Values};

/// Threading can go round a cycle of empty blocks for ever.
const MAX_ROUNDS: usize = 6;

/// The blocks that jump to each block.
pub(super) type Sources = IndexVec<BlockId, SmallVec<[BlockId; 2]>>;

pub(super) fn run(function: &mut Function) {
    for round in 1..=MAX_ROUNDS {
        remove_unreachable(function);
        let sources = sources(function);
        while remove_needless_parameters(function, &sources) {}
        function.resolve_aliases();
        join_blocks(function, &sources);
        if round == MAX_ROUNDS || !(skip_idle_handlers(function) | thread_jumps(function)) {
            break;
        }
    }
}

/// Drops needless handlers and dead blocks, and numbers the rest in their old order.
pub(super) fn remove_unreachable(function: &mut Function) {
    let mut numbers = IndexVec::<BlockId, Option<BlockId>>::filled(None, function.blocks.len());
    let mut pending = vec![BlockId::entry()];
    while let Some(block) = pending.pop() {
        if numbers[block].replace(block).is_none() {
            if function.blocks[block].handler.is_some() && !function.may_throw(block) {
                function.blocks[block].handler = None;
            }
            pending.extend(function.blocks[block].successors());
        }
    }
    let mut old = std::mem::take(&mut function.blocks);
    for block in old.ids() {
        numbers[block] = numbers[block].map(|_| function.blocks.push(std::mem::take(&mut old[block])));
    }
    for block in function.blocks.iter_mut() {
        for target in block.exit.targets_mut().iter_mut().chain(&mut block.handler) {
            *target = numbers[*target].unwrap_or_default();
        }
    }
}

pub(super) fn sources(function: &Function) -> Sources {
    let mut sources = Sources::filled(SmallVec::new(), function.blocks.len());
    for block in function.blocks.ids() {
        if let Exit::Jump(target, _) = function.blocks[block].exit {
            sources[target].push(block);
        }
    }
    sources
}

/// Removes the parameters of a block that fail a test, with their arguments.
pub(super) fn retain_parameters(
    function: &mut Function,
    block: BlockId,
    sources: &Sources,
    keep: impl Fn(&Function, Value) -> bool,
) {
    for position in (0..function.blocks[block].params.len()).rev() {
        if !keep(function, function.blocks[block].params[position]) {
            function.blocks[block].params.remove(position);
            for &source in &sources[block] {
                if let Exit::Jump(_, args) = &mut function.blocks[source].exit {
                    args.remove(position);
                }
            }
        }
    }
}

fn remove_needless_parameters(function: &mut Function, sources: &Sources) -> bool {
    let mut changed = false;
    for block in function.blocks.ids() {
        for position in 0..function.blocks[block].params.len() {
            let parameter = function.blocks[block].params[position];
            let incoming = sources[block]
                .iter()
                .map(|&from| function.resolve(function.blocks[from].exit.values()[position]));
            let mut others = incoming.filter(|&value| value != parameter);
            if let Some(first) = others.next()
                && function.nodes[parameter].op != Op::Alias
                && others.all(|other| other == first)
            {
                function.alias(parameter, first);
                changed = true;
            }
        }
        retain_parameters(function, block, sources, |function, parameter| {
            function.nodes[parameter].op != Op::Alias
        });
    }
    changed
}

fn join_blocks(function: &mut Function, sources: &Sources) {
    for block in function.blocks.ids() {
        while let Exit::Jump(next, _) = function.blocks[block].exit
            && sources[next].len() == 1
        {
            // A block that takes over a handler must define nothing, since the handler might use it.
            let (first, second) = (&function.blocks[block], &function.blocks[next]);
            let adopts = first.code.is_empty() && block != BlockId::entry();
            if first.handler != second.handler && function.may_throw(next) && !adopts {
                break;
            }
            let handler = if adopts { second.handler } else { first.handler };
            let Block { code, exit, exit_site, .. } = std::mem::take(&mut function.blocks[next]);
            let first = &mut function.blocks[block];
            first.code.extend(code);
            (first.exit, first.exit_site, first.handler) = (exit, exit_site, handler);
        }
    }
}

/// Bypasses each handler that only throws its exception again, as that of an elided lock does.
fn skip_idle_handlers(function: &mut Function) -> bool {
    let mut changed = false;
    for block in function.blocks.ids() {
        let Some(handler) = function.blocks[block].handler.map(|handler| &function.blocks[handler]) else {
            continue;
        };
        let (rest, exception) = match (&handler.code[..], &handler.exit) {
            (&[caught], Exit::Jump(next, args))
                if args[..] == [caught] && function.blocks[*next].code.is_empty() =>
            {
                (&function.blocks[*next], function.blocks[*next].params[0])
            }
            (&[caught], _) => (handler, caught),
            _ => continue,
        };
        if rest.exit == Exit::Throw(exception) && rest.handler.is_none() {
            function.blocks[block].handler = None;
            changed = true;
        }
    }
    changed
}

/// Lets jumps skip blocks that have no code and whose parameters only their own exits use.
fn thread_jumps(function: &mut Function) -> bool {
    let mut used_elsewhere = IndexVec::<Value, bool>::filled(false, function.nodes.len());
    for block in function.blocks.iter() {
        let in_code = block.code.iter().flat_map(|&value| &function.nodes[value].args);
        let in_exit = block.exit.values().iter().filter(|value| !block.params.contains(value));
        in_code.chain(in_exit).for_each(|&value| used_elsewhere[value] = true);
    }
    let mut changed = false;
    for block in function.blocks.ids() {
        let (skipped, args) = match &function.blocks[block].exit {
            Exit::Jump(skipped, args) => (&function.blocks[*skipped], args),
            &Exit::Branch(_, _, [yes, no]) => {
                let (first, second) = (&function.blocks[yes], &function.blocks[no]);
                if first.code.is_empty()
                    && second.code.is_empty()
                    && matches!(first.exit, Exit::Jump(..))
                    && first.exit == second.exit
                {
                    function.blocks[block].exit = Exit::Jump(yes, Values::new());
                    changed = true;
                }
                continue;
            }
            _ => continue,
        };
        if !skipped.code.is_empty() || skipped.params.iter().any(|&parameter| used_elsewhere[parameter]) {
            continue;
        }
        let mut exit = skipped.exit.clone();
        for value in exit.values_mut() {
            *value =
                skipped.params.iter().position(|parameter| parameter == value).map_or(*value, |at| args[at]);
        }
        let exit = match exit {
            Exit::Return(_) => exit,
            // Other empty blocks stay, as preheaders.
            Exit::Jump(next, _) if function.blocks[next].code.is_empty() && !skipped.params.is_empty() => {
                exit
            }
            Exit::Branch(test, [left, right], targets) => {
                match (function.constant_of(left), function.constant_of(right)) {
                    (Some(left), Some(right)) => Exit::Jump(
                        make_join(function, targets[usize::from(!test.holds(left, right))]),
                        Values::new(),
                    ),
                    _ => continue,
                }
            }
            _ => continue,
        };
        function.blocks[block].exit = exit;
        changed = true;
    }
    changed
}

/// Moves the contents of a branch's target to a new block, which others may jump to.
fn make_join(function: &mut Function, target: BlockId) -> BlockId {
    let contents = std::mem::take(&mut function.blocks[target]);
    function.blocks[target].exit_site = contents.exit_site;
    let join = function.blocks.push(contents);
    function.blocks[target].exit = Exit::Jump(join, Values::new());
    join
}
