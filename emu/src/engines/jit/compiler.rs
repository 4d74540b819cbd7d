//! Compiles the regions that are asked for, on a thread of its own unless the JIT is eager.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender};

use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::TargetIsa;
use rustc_hash::{FxHashMap, FxHashSet};

use super::checks::Checks;
use super::feedback::Feedback;
use super::frame::MOST_COUNTERS;
use super::gates;
use super::meters::Meter;
use super::region::{Code, Region};
use super::settings::Settings;
use super::totals::{Total, Totals};
use super::translate::translate;
use crate::engines::host_code::{Generator, HostCode};
use crate::state::program::Program;
use crate::stop::Warning;

/// What code is compiled for.
#[derive(Clone, Default)]
pub(super) struct Target {
    pub settings: Arc<Settings>,
    pub checks: Option<Arc<Checks>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Request {
    pub entry: u32,
    /// The requests for the entry that have been answered.
    pub version: u32,
    /// Whether the entry has code, which is to stay unless the feedback calls for other.
    pub is_revision: bool,
}

pub(super) enum Order {
    Configure(Target),
    Compile(Request),
}

pub(super) struct Gates {
    pub enter: HostCode,
    pub resume: HostCode,
    pub hand_over: HostCode,
}

pub(super) struct CompiledRegion {
    pub code: HostCode,
    pub extent: Vec<Range<u32>>,
    pub totals: Vec<Total>,
}

pub(super) enum Product {
    /// Comes before any region for the same settings.
    Gates(Gates),
    Region {
        request: Request,
        region: CompiledRegion,
        ways_out: Vec<u32>,
    },
    Unchanged(Request),
    Failure {
        entry: u32,
        warning: Warning,
    },
}

pub(super) struct Compiler {
    generator: Generator,
    program: Arc<Program>,
    feedback: Arc<Feedback>,
    pub products: Sender<(Target, Product)>,
    target: Target,
    progress: Progress,
}

/// What has been done, and is still to be, for one value of the settings.
#[derive(Default)]
struct Progress {
    has_gates: bool,
    /// See [`Totals::counters`].
    counters: u32,
    /// See [`Code::full`].
    full: FxHashSet<u32>,
    /// How often each region that is not done has been asked for.
    votes: FxHashMap<Request, u32>,
    done: FxHashSet<Request>,
    /// By entry, that of the last region.
    fingerprints: FxHashMap<u32, u64>,
}

impl Compiler {
    pub fn new(
        generator: Generator,
        program: Arc<Program>,
        feedback: Arc<Feedback>,
        products: Sender<(Target, Product)>,
    ) -> Self {
        Self {
            generator,
            program,
            feedback,
            products,
            target: Target::default(),
            progress: Progress::default(),
        }
    }

    /// Nobody listens once the machine has been dropped, and then the thread ends when it next waits.
    fn send(&self, product: Product) {
        let _nobody_listens = self.products.send((self.target.clone(), product));
    }

    pub fn take(&mut self, order: Order) {
        match order {
            Order::Configure(target) => {
                if !Arc::ptr_eq(&target.settings, &self.target.settings) {
                    self.progress = Progress::default();
                }
                self.target = target;
            }
            Order::Compile(request) if self.progress.done.contains(&request) => {}
            Order::Compile(request) => *self.progress.votes.entry(request).or_default() += 1,
        }
    }

    pub fn compile(&mut self, request: Request) -> Result<Region, Warning> {
        let Self { generator, program, feedback, target: Target { settings, checks }, .. } = self;
        let meters = Meter::all(settings);
        let mut gate =
            |build: fn(&dyn TargetIsa, &[Meter]) -> Function| generator.compile(|isa| build(isa, &meters));
        let mut gates = None;
        if !self.progress.has_gates {
            gates = Some(Gates {
                enter: gate(gates::enter)?,
                resume: gate(gates::resume)?,
                hand_over: gate(gates::hand_over)?,
            });
        }
        let code = Code { program, settings, feedback, full: &self.progress.full };
        let region = Region::find(code, request.entry);
        let last = self.progress.fingerprints.insert(request.entry, region.fingerprint);
        if request.is_revision && last == Some(region.fingerprint) {
            self.send(Product::Unchanged(request));
            return Ok(region);
        }
        let mut totals = Totals { each: Vec::new(), counters: self.progress.counters };
        let code = generator.compile(|isa| translate(code, &region, checks.as_deref(), &mut totals, isa));
        if let Some(gates) = gates {
            self.send(Product::Gates(gates));
            self.progress.has_gates = true;
        }
        if region.is_full {
            self.progress.full.insert(request.entry);
        }
        if totals.counters > MOST_COUNTERS {
            return Err(Warning::NotCompiled("there is no room for its counters".into()));
        }
        self.progress.counters = totals.counters;
        let compiled = CompiledRegion { code: code?, extent: region.extent.clone(), totals: totals.each };
        self.send(Product::Region { request, region: compiled, ways_out: region.ways_out() });
        Ok(region)
    }

    /// Compiles first what is asked for most often, since that is where the interpreter spends its time. Ties go
    /// by address, so that neighbours in the guest's code tend to be neighbours in the host's.
    pub fn serve(mut self, orders: &Receiver<Order>) {
        loop {
            let Some((&request, _)) =
                self.progress.votes.iter().max_by_key(|&(request, votes)| (votes, Reverse(request.entry)))
            else {
                let Ok(first) = orders.recv() else { return };
                [first].into_iter().chain(orders.try_iter()).for_each(|order| self.take(order));
                continue;
            };
            self.progress.votes.remove(&request);
            self.progress.done.insert(request);
            let compiled = self.compile(request);
            if let Err(warning) = &compiled {
                self.send(Product::Failure { entry: request.entry, warning: warning.clone() });
            }
            orders.try_iter().for_each(|order| self.take(order));
            // Other places in the region must earn their votes again, now that there is code around them.
            if let Ok(region) = compiled {
                self.progress.votes.retain(|other, _| other.is_revision || !region.holds(other.entry));
            }
        }
    }
}
