//! The back end: from optimised functions to assembly text.
//!
//! It picks every instruction itself, long branches and large constants included. So it knows each one's
//! offset, and the tables for exceptions and stack traces need no labels.

mod allocate;
mod code;
pub(crate) mod collector;
mod constants;
mod debug;
mod emit;
mod frame;
mod lower;
mod names;
mod slots;
mod tables;
mod text;

use std::collections::BTreeSet;
use std::fmt::Write;
use std::sync::atomic::{AtomicUsize, Ordering};

pub(crate) use emit::Compiled;
use emit::Reference;
use tagfree_abi::assembly::quoted;
use tagfree_abi::symbols::{JAVA_CODE, JAVA_CODE_END};

use crate::Error;
use crate::ir::Object;
use crate::optimise::Optimiser;
use crate::passes::Change;
use crate::world::MethodId;

/// More threads than this gain little.
const MAX_THREADS: usize = 8;

/// What a method is after one of the back end's steps.
enum Form<'a> {
    Lowered(&'a lower::Lowered),
    Code(&'a code::Code),
    Compiled(&'a Compiled),
}

/// Gives none for a method that is written in assembly. `on_step` is given each step's name and result.
fn compile(
    optimiser: &Optimiser,
    method: MethodId,
    allocator: &mut regalloc2::Ctx,
    mut on_step: impl FnMut(&str, Form),
) -> Result<Option<Compiled>, Error> {
    let Some(function) = optimiser.function(method)? else { return Ok(None) };
    let lowered = lower::lower(optimiser, &function);
    on_step("lower", Form::Lowered(&lowered));
    let reserved = collector::reserved_register(optimiser, method);
    let mut code = allocate::allocate(&lowered, !optimiser.enabled, reserved, allocator)
        .map_err(|error| optimiser.world.bad_code(method, format!("register allocation failed ({error})")))?;
    on_step("allocate", Form::Code(&code));
    slots::tidy(&mut code);
    on_step("slots", Form::Code(&code));
    collector::adapt(optimiser, method, &mut code);
    on_step("barriers", Form::Code(&code));
    let frame = frame::Frame::new(&mut code).map_err(|reason| optimiser.world.bad_code(method, reason))?;
    let compiled = emit::emit(optimiser, &function, &code, &frame);
    on_step("emit", Form::Compiled(&compiled));
    Ok(Some(compiled))
}

/// What the step with a name does to a method. Gives none if there is no such step.
pub(crate) fn show_step(
    optimiser: &Optimiser,
    method: MethodId,
    step: &str,
) -> Result<Option<Change>, Error> {
    let (mut last, mut change) = (String::new(), None);
    compile(optimiser, method, &mut regalloc2::Ctx::default(), |name, form| {
        let text = match form {
            Form::Lowered(lowered) => text::lowered(optimiser.world, lowered),
            Form::Code(code) => text::code(optimiser.world, code),
            Form::Compiled(compiled) => text::assembly(compiled),
        };
        let before = std::mem::replace(&mut last, text);
        if name == step {
            change = Some(Change { before, after: last.clone() });
        }
    })?;
    Ok(change)
}

/// Compiles some methods on all cores. The results are in the same order.
fn compile_wave(optimiser: &Optimiser, methods: &[MethodId]) -> Result<Vec<Compiled>, Error> {
    let next = AtomicUsize::new(0);
    let work = || {
        let (mut results, mut allocator) = (Vec::new(), regalloc2::Ctx::default());
        while let Some(&method) = methods.get(next.fetch_add(1, Ordering::Relaxed)) {
            results.push((method, compile(optimiser, method, &mut allocator, |_, _| ())));
        }
        results
    };
    let threads =
        std::thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS).min(methods.len());
    let mut results = std::thread::scope(|scope| {
        let others: Vec<_> =
            (1..threads).filter_map(|_| std::thread::Builder::new().spawn_scoped(scope, work).ok()).collect();
        let mut results = work();
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|&(method, _)| method);
    results.into_iter().filter_map(|(_, result)| result.transpose()).collect()
}

/// Compiles the methods that assembly calls, and all that their optimised code still refers to.
pub(crate) fn compile_all(optimiser: &Optimiser) -> Result<Vec<Compiled>, Error> {
    let mut wave = optimiser.reach.exported.clone();
    let mut seen: rustc_hash::FxHashSet<_> = wave.iter().copied().map(Reference::Method).collect();
    let mut functions = Vec::new();
    while !wave.is_empty() {
        let compiled = compile_wave(optimiser, &wave)?;
        let mut references: Vec<_> =
            compiled.iter().flat_map(|function| &function.references).copied().collect();
        wave.clear();
        while let Some(reference) = references.pop() {
            match reference {
                _ if !seen.insert(reference) => {}
                Reference::Method(method) => wave.push(method),
                Reference::Object(Object::Address(method)) => references.push(Reference::Method(method)),
                Reference::Object(Object::Dispatch(called)) => {
                    references
                        .extend(optimiser.reach.dispatch[&called].values().copied().map(Reference::Method));
                }
                Reference::Object(_) => {}
            }
        }
        functions.extend(compiled);
    }
    // The program's own code comes first, for those who read it.
    let world = optimiser.world;
    functions.sort_by_key(|function| (world[world[function.method].class].library, function.method));
    Ok(functions)
}

pub(crate) fn write_program(optimiser: &Optimiser, functions: &[Compiled]) -> Result<String, Error> {
    let world = optimiser.world;
    let mut out =
        String::with_capacity(2 * functions.iter().map(|function| function.text.len()).sum::<usize>());
    out += "; Compiled from Java by tagfree. docs/java-abi.md explains the conventions.\n\n";
    let classes = functions.iter().flat_map(Compiled::methods).map(|method| world[method].class);
    for class in classes.chain([world.known.object]).collect::<BTreeSet<_>>() {
        _ = writeln!(
            out,
            ".file {} {}",
            optimiser.layout.ids[class],
            quoted(&names::source_path(world, class))
        );
    }
    _ = writeln!(out, "\n.code\n\n.global {JAVA_CODE}\n{JAVA_CODE}:");
    for &method in &optimiser.reach.exported {
        _ = writeln!(out, ".global {}", names::method(world, method));
    }
    functions.iter().for_each(|function| out += &function.text);
    _ = writeln!(out, "\n{JAVA_CODE_END}:\n\n.const\n");
    tables::write_frames(&mut out, functions);
    collector::write_constants(&mut out, optimiser, functions);
    constants::write(&mut out, optimiser, functions)?;
    debug::write(&mut out, optimiser, functions);
    Ok(out)
}
