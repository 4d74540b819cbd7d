//! Turns a body into SSA form, by running it on a stack and locals that hold values of the form.
//!
//! A join gets a parameter for every stack entry and every live local, and the optimiser removes those that
//! turn out needless. Kinds are checked on the way, so bad bytecode gives an error and not bad code.

mod doubts;
mod origins;
mod steps;

use rustc_hash::FxHashMap;

use super::homes::Home;
use super::liveness::Liveness;
use super::{BlockId, Cursor, Exit, Function, Location, Op, Site, SiteId, Test, Value, Values};
use crate::Error;
use crate::bytecode::{Body, Step, Target};
use crate::input::descriptor::Kind;
use crate::layout::Layout;
use crate::world::{ClassId, MethodId, World};
pub(crate) use doubts::Doubt;
use origins::Origins;

type Outcome<T = ()> = Result<T, &'static str>;

const WRONG_KIND: &str = "an instruction finds no operand of the kind that it needs";

#[derive(Clone, Default)]
struct State {
    /// The variables that become values, by their numbers as such.
    locals: Vec<Option<Value>>,
    stack: Vec<Value>,
}

struct Builder<'a> {
    world: &'a World<'a>,
    layout: &'a Layout,
    body: &'a Body,
    liveness: &'a Liveness,
    for_debugger: bool,
    cursor: Cursor<'a>,
    state: State,
    /// The handlers of the current step.
    catches: u32,
    pending: Vec<(Target, BlockId, State)>,
    joins: FxHashMap<Target, BlockId>,
    /// For each list of handlers, the block that picks one.
    choosers: FxHashMap<u32, BlockId>,
    /// The block that enters a chooser with certain values of the locals.
    landings: FxHashMap<(u32, Values), BlockId>,
    sites: FxHashMap<(u16, Option<u16>), SiteId>,
    origins: Origins,
    /// For each variable in the frame, a node in no block through which all its values flow.
    in_frame: FxHashMap<(u32, Kind), Value>,
    /// Whether the method's class, or one above it, is [exposed](crate::exposure).
    is_exposed: bool,
}

/// With `for_debugger`, every local variable lives in the frame.
pub(crate) fn build(
    world: &World,
    layout: &Layout,
    method: MethodId,
    body: &Body,
    for_debugger: bool,
) -> Result<Function, Error> {
    let liveness = Liveness::new(body);
    let (mut function, origins) = with_aliases(world, layout, method, body, &liveness, for_debugger)?;
    origins.type_lengths(world, &mut function, liveness.homes.any_in_frame);
    function.resolve_aliases();
    Ok(function)
}

/// The types that a method's values may not have. Bad code has none, and is reported when it is compiled.
pub(crate) fn doubts(world: &World, layout: &Layout, method: MethodId, body: &Body) -> Vec<Doubt> {
    with_aliases(world, layout, method, body, &Liveness::new(body), false)
        .map_or(Vec::new(), |(function, origins)| doubts::find(world, &function, &origins))
}

fn with_aliases(
    world: &World,
    layout: &Layout,
    method: MethodId,
    body: &Body,
    liveness: &Liveness,
    for_debugger: bool,
) -> Result<(Function, Origins), Error> {
    let line = body.steps[0].line;
    let mut function = Function::new(Site { method, line, offset: None, caller: None });
    let mut builder = Builder {
        world,
        layout,
        body,
        liveness,
        for_debugger,
        cursor: Cursor { function: &mut function, block: BlockId::entry(), site: SiteId::default() },
        state: State { locals: vec![None; liveness.homes.values], stack: Vec::new() },
        catches: 0,
        pending: Vec::new(),
        joins: FxHashMap::default(),
        choosers: FxHashMap::default(),
        landings: FxHashMap::default(),
        sites: FxHashMap::default(),
        origins: Origins::default(),
        in_frame: FxHashMap::default(),
        is_exposed: world.ancestry(world.host_of(method)).any(|class| world[class].is_exposed),
    };
    builder.run(method).map_err(|reason| world.bad_code(method, reason))?;
    let mut origins = builder.origins;
    origins.sort();
    Ok((function, origins))
}

impl Builder<'_> {
    fn run(&mut self, method: MethodId) -> Outcome {
        let argument =
            |(position, kind)| (self.cursor.add(Op::Argument(position as u16), &[], Some(kind)), kind);
        let arguments: Vec<_> = self.world[method].arguments().enumerate().map(argument).collect();
        let mut slot = 0;
        for (value, kind) in arguments {
            self.store_local(slot, value, kind);
            slot += kind.slots();
        }
        self.goto(0)?;
        while let Some((start, block, state)) = self.pending.pop() {
            (self.cursor.block, self.state) = (block, state);
            let span = self.liveness.span(start).steps.clone();
            let steps = &self.body.steps[span.clone()];
            for step in steps {
                self.enter(step);
                self.step(&step.action)?;
            }
            if steps.last().is_some_and(|last| last.action.falls_through()) {
                self.goto(span.end as Target)?;
            }
        }
        Ok(())
    }

    fn enter(&mut self, step: &Step) {
        self.catches = step.catches;
        let (line, offset) = (step.line, self.for_debugger.then_some(step.offset));
        let function = &mut *self.cursor.function;
        let current = function.sites[self.cursor.site];
        if (current.line, current.offset) != (line, offset) {
            let site = || function.sites.push(Site { line, offset, ..current });
            self.cursor.site = *self.sites.entry((line, offset)).or_insert_with(site);
        }
    }

    fn kind(&self, value: Value) -> Kind {
        self.cursor.function.nodes[value].kind.unwrap_or(Kind::Narrow)
    }

    fn store_local(&mut self, slot: u32, value: Value, kind: Kind) {
        let home = self.liveness.homes.of(slot);
        match home {
            Home::Value(number) => self.state.locals[number] = Some(value),
            Home::Frame => {
                let variable = self.frame_variable(slot, kind);
                self.origins.flows(value, variable);
            }
            Home::Unused => {}
        }
        if self.for_debugger || matches!(home, Home::Frame) {
            self.cursor.add(Op::Store(Location::Local(slot, kind)), &[value], None);
        }
    }

    fn load_local(&mut self, slot: u32, kind: Kind) -> Outcome {
        let number = self.liveness.homes.number(slot);
        let mut value = match number {
            Some(number) => {
                self.state.locals[number].filter(|&value| self.kind(value) == kind).ok_or(WRONG_KIND)?
            }
            None => self.frame_variable(slot, kind),
        };
        if self.for_debugger || number.is_none() {
            let loaded = self.cursor.add(Op::Load(Location::Local(slot, kind)), &[], Some(kind));
            self.origins.flows(std::mem::replace(&mut value, loaded), loaded);
        }
        self.state.stack.push(value);
        Ok(())
    }

    fn frame_variable(&mut self, slot: u32, kind: Kind) -> Value {
        let new = || self.cursor.function.node(Op::Parameter, &[], Some(kind), SiteId::default());
        *self.in_frame.entry((slot, kind)).or_insert_with(new)
    }

    /// Stands for a reference where its class is known.
    fn typed(&mut self, value: Value, class: ClassId) -> Value {
        let alias = self.cursor.function.node(Op::Alias, &[value], Some(Kind::Reference), self.cursor.site);
        self.origins.casts.insert(alias, class);
        alias
    }

    /// Ends the current block by going to a step.
    fn goto(&mut self, target: Target) -> Outcome {
        let span = self.liveness.span(target);
        if !span.is_join {
            self.pending.push((target, self.cursor.block, self.state.clone()));
            return Ok(());
        }
        let slots: Vec<_> = span.live.iter().filter(|&slot| self.liveness.assigned.contains(slot)).collect();
        let args = self.carried(&slots)?;
        let block = match self.joins.get(&target) {
            Some(&block) => block,
            None => {
                let (block, state) = self.new_join(&slots, &args);
                self.joins.insert(target, block);
                self.pending.push((target, block, state));
                block
            }
        };
        self.pass(block, args)
    }

    /// The values of some locals, and then the stack.
    fn carried(&self, slots: &[usize]) -> Outcome<Values> {
        let locals =
            slots.iter().map(|&slot| self.state.locals[slot].ok_or("it reads a variable that may be unset"));
        locals.chain(self.state.stack.iter().copied().map(Ok)).collect()
    }

    /// A block whose parameters are like what [`Self::carried`] gave, and the state at its start.
    fn new_join(&mut self, slots: &[usize], args: &[Value]) -> (BlockId, State) {
        let block = self.cursor.function.new_block();
        let mut state = State { locals: self.state.locals.clone(), stack: Vec::new() };
        self.liveness.assigned.iter().for_each(|slot| state.locals[slot] = None);
        for (position, &arg) in args.iter().enumerate() {
            let kind = self.kind(arg);
            let parameter = self.cursor.function.add_parameter(block, kind);
            match slots.get(position) {
                Some(&slot) => state.locals[slot] = Some(parameter),
                None => state.stack.push(parameter),
            }
        }
        (block, state)
    }

    fn pass(&mut self, block: BlockId, args: Values) -> Outcome {
        let params = self.cursor.function.blocks[block].params.clone();
        if !params.iter().map(|&param| self.kind(param)).eq(args.iter().map(|&arg| self.kind(arg))) {
            return Err("two paths meet with different kinds of value");
        }
        for (&param, &arg) in params.iter().zip(&args) {
            if self.kind(param) != Kind::Wide {
                self.origins.flows(arg, param);
            }
        }
        self.cursor.exit(Exit::Jump(block, args));
        Ok(())
    }

    /// Runs `write` at the end of another block.
    fn elsewhere(&mut self, block: BlockId, write: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        let here = std::mem::replace(&mut self.cursor.block, block);
        write(self)?;
        self.cursor.block = here;
        Ok(())
    }

    /// Makes sure that what throws next goes to the current handlers with the current locals.
    fn cover(&mut self) -> Outcome {
        let handler = (self.catches != 0).then(|| self.landing()).transpose()?;
        let current = &self.cursor.function.blocks[self.cursor.block];
        if current.handler != handler {
            if !current.code.is_empty() || self.cursor.block == BlockId::entry() {
                let next = self.cursor.new_block();
                self.cursor.jump(next, &[]);
                self.cursor.block = next;
            }
            self.cursor.function.blocks[self.cursor.block].handler = handler;
        }
        Ok(())
    }

    fn landing(&mut self) -> Outcome<BlockId> {
        let live = self.liveness.live_in_handlers(self.body, self.catches);
        let slots: Vec<_> = live.iter().filter(|&slot| self.liveness.assigned.contains(slot)).collect();
        let mut args = self.carried(&slots)?;
        args.truncate(slots.len());
        let key = (self.catches, args.clone());
        if let Some(&landing) = self.landings.get(&key) {
            return Ok(landing);
        }
        let landing = self.cursor.function.new_block();
        self.landings.insert(key, landing);
        self.elsewhere(landing, |builder| {
            args.push(builder.cursor.add(Op::Catch, &[], Some(Kind::Reference)));
            let chooser = builder.chooser(&slots, &args)?;
            builder.pass(chooser, args)
        })?;
        Ok(landing)
    }

    fn chooser(&mut self, slots: &[usize], args: &[Value]) -> Outcome<BlockId> {
        if let Some(&chooser) = self.choosers.get(&self.catches) {
            return Ok(chooser);
        }
        let (chooser, state) = self.new_join(slots, args);
        self.choosers.insert(self.catches, chooser);
        let interrupted = std::mem::replace(&mut self.state, state);
        self.elsewhere(chooser, Self::choose_handler)?;
        self.state = interrupted;
        Ok(chooser)
    }

    fn choose_handler(&mut self) -> Outcome {
        let exception = self.state.stack[0];
        for catch in &self.body.catches[self.catches as usize] {
            let Some(class) = catch.class else { return self.goto(catch.handler) };
            let matches = self.cursor.narrow(Op::InstanceOf(class), &[exception]);
            let zero = self.cursor.function.int(0);
            let next = self.cursor.branch(Test::Equal, [matches, zero], false);
            if self.world.is_subtype(self.world.known.out_of_memory, class) {
                self.cursor.add(Op::Forget { registers: true }, &[], None);
            }
            self.state.stack[0] = self.typed(exception, class);
            self.goto(catch.handler)?;
            self.state.stack[0] = exception;
            self.cursor.block = next;
        }
        self.cursor.exit(Exit::Throw(exception));
        Ok(())
    }
}
