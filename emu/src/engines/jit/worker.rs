//! Orders regions from the compiler, and owns the code that it delivers.

use std::ops::Range;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

use rustc_hash::FxHashMap;

use super::checks::Checks;
use super::compiler::{CompiledRegion, Compiler, Gates, Order, Product, Request, Target};
use super::feedback::Feedback;
use super::frame;
use super::heat::Heat;
use super::settings::Settings;
use super::totals::Total;
use crate::engines::host_code::Generator;
use crate::observers::rpa::Interest;
use crate::state::memory::Memory;
use crate::state::program::Program;
use crate::stop::Warning;

/// The bytes of the compiling thread's stack, whatever the environment asks of other threads.
const THREAD_STACK: usize = 2 << 20;

/// What has become of a region that was asked for.
pub(super) enum Delivery {
    Installed { entry: u32, ways_out: Vec<u32> },
    Unchanged { entry: u32 },
    Failed { entry: u32, warning: Warning },
}

/// Where regions are compiled.
enum Compiling {
    /// No thread is started until something is hot, and none at all for an eager JIT.
    Here(Box<Compiler>),
    Thread(Sender<Order>),
}

pub(super) struct Worker {
    compiling: Compiling,
    eager: bool,
    instructions: u32,
    products: Receiver<(Target, Product)>,
    target: Target,
    versions: FxHashMap<u32, u32>,
    gates: Option<Gates>,
    /// By entry.
    installed: FxHashMap<u32, CompiledRegion>,
    /// Those that others have taken the place of. They may still be on the host's stack.
    replaced: Vec<CompiledRegion>,
}

impl Worker {
    pub fn new(generator: Generator, program: Arc<Program>, feedback: Arc<Feedback>, eager: bool) -> Self {
        let (sender, products) = channel();
        let mut worker = Self {
            instructions: program.length(),
            compiling: Compiling::Here(Box::new(Compiler::new(generator, program, feedback, sender))),
            eager,
            products,
            target: Target::default(),
            versions: FxHashMap::default(),
            gates: None,
            installed: FxHashMap::default(),
            replaced: Vec::new(),
        };
        worker.order(Order::Configure(worker.target.clone()));
        worker
    }

    /// Asks for the region at `entry`. It comes, or fails, through [`Worker::install_next`].
    pub fn request(&mut self, entry: u32) {
        let version = self.versions.get(&entry).copied().unwrap_or(0);
        let request = Request { entry, version, is_revision: self.installed.contains_key(&entry) };
        match &mut self.compiling {
            Compiling::Here(compiler) if self.eager => {
                compiler.compile(request).expect("the region compiles");
                return;
            }
            Compiling::Here(_) => self.start_thread(entry),
            Compiling::Thread(_) => {}
        }
        self.order(Order::Compile(request));
    }

    fn start_thread(&mut self, entry: u32) {
        let (sender, orders) = channel();
        if let Compiling::Here(compiler) = std::mem::replace(&mut self.compiling, Compiling::Thread(sender)) {
            let (products, thread) =
                (compiler.products.clone(), std::thread::Builder::new().name("jit".into()));
            if let Err(error) = thread.stack_size(THREAD_STACK).spawn(move || compiler.serve(&orders)) {
                let failure = Product::Failure { entry, warning: Warning::NoThread(error.to_string()) };
                _ = products.send((self.target.clone(), failure));
            }
        }
    }

    fn order(&mut self, order: Order) {
        match &mut self.compiling {
            Compiling::Here(compiler) => compiler.take(order),
            Compiling::Thread(orders) => _ = orders.send(order),
        }
    }

    /// Puts the next region that has been compiled into the table.
    pub fn install_next(&mut self, memory: &mut Memory) -> Option<Delivery> {
        loop {
            let (target, product) = self.products.try_recv().ok()?;
            match product {
                _ if !Arc::ptr_eq(&target.settings, &self.target.settings) => {}
                Product::Gates(gates) => {
                    frame::clear_table(
                        memory,
                        self.instructions,
                        [gates.resume.entry(), gates.hand_over.entry()],
                    );
                    self.gates = Some(gates);
                }
                Product::Region { request: Request { entry, version, .. }, region, ways_out } => {
                    self.versions.insert(entry, version + 1);
                    if agree(target.checks.as_deref(), self.checks(), &region.extent) {
                        frame::set_entry(memory, entry, region.code.entry());
                        self.replaced.extend(self.installed.insert(entry, region));
                        return Some(Delivery::Installed { entry, ways_out });
                    }
                }
                Product::Unchanged(Request { entry, version, .. }) => {
                    self.versions.insert(entry, version + 1);
                    return Some(Delivery::Unchanged { entry });
                }
                Product::Failure { entry, warning } => return Some(Delivery::Failed { entry, warning }),
            }
        }
    }

    #[cfg(test)]
    pub fn regions(&self) -> u32 {
        (self.installed.len() + self.replaced.len()) as u32
    }

    #[inline]
    pub fn settings(&self) -> &Settings {
        &self.target.settings
    }

    #[inline]
    pub fn checks(&self) -> Option<&Checks> {
        self.target.checks.as_deref()
    }

    #[inline]
    pub fn has_checks(&self, checks: Option<&Arc<Checks>>) -> bool {
        checks.map(Arc::as_ptr) == self.target.checks.as_ref().map(Arc::as_ptr)
    }

    /// Drops all code if the settings have changed, and otherwise the regions whose marks have. None may be running.
    pub fn configure(
        &mut self,
        memory: &mut Memory,
        heat: &mut Heat,
        settings: Settings,
        checks: Option<Arc<Checks>>,
    ) {
        self.replaced.clear();
        if settings != *self.target.settings {
            // The table is cleared when the new gates come, before anything can be entered.
            (self.target.settings, self.gates) = (Arc::new(settings), None);
            self.installed.clear();
            heat.cool();
        } else if self.has_checks(checks.as_ref()) {
            return;
        } else if let Some(gates) = &self.gates {
            let is_stale = |_: &u32, region: &mut CompiledRegion| {
                !agree(self.target.checks.as_deref(), checks.as_deref(), &region.extent)
            };
            for (entry, _) in self.installed.extract_if(is_stale) {
                frame::set_entry(memory, entry, gates.resume.entry());
                heat.set_stale(entry);
            }
        }
        self.target.checks = checks;
        self.order(Order::Configure(self.target.clone()));
    }

    /// Those of all the code that may have run since it was last configured.
    pub fn totals(&self) -> impl Iterator<Item = &Total> {
        let Settings { recorders, has_tally, .. } = self.settings();
        let counts = *has_tally || recorders.iter().any(|recorder| recorder.interest == Interest::Totals);
        let regions = counts.then(|| self.installed.values().chain(&self.replaced)).into_iter().flatten();
        regions.flat_map(|region| &region.totals)
    }

    pub fn enter(&self) -> *const u8 {
        self.gates.as_ref().expect("the gates are installed before any region").enter.entry()
    }
}

/// Whether some code is the same with either checks, which go with the same settings.
fn agree(one: Option<&Checks>, other: Option<&Checks>, code: &[Range<u32>]) -> bool {
    one.zip(other).is_none_or(|(one, other)| one.agrees_with(other, code))
}
