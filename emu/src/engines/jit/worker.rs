//! Compiles regions off the guest's thread, and owns their code.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

use rustc_hash::{FxHashMap, FxHashSet};

use super::branches::Branches;
use super::frame;
use super::gates::{self, Enter};
use super::region::{Code, Region, WaysOut};
use super::settings::Settings;
use super::translate::translate;
use crate::engines::host_code::{Generator, HostCode};
use crate::state::memory::Memory;
use crate::state::program::Program;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Order {
    entry: u32,
    /// The regions that had been installed at the entry.
    version: u32,
    settings: Settings,
}

enum Product {
    /// Comes before any region.
    Gates {
        enter: HostCode,
        resume: HostCode,
    },
    Region {
        request: Order,
        code: HostCode,
        ways_out: WaysOut,
    },
}

struct Compiler {
    generator: Generator,
    program: Arc<Program>,
    branches: Arc<Branches>,
    products: Sender<Product>,
    made_gates: bool,
    full: FxHashSet<(u32, Settings)>,
}

impl Compiler {
    fn compile(&mut self, request: Order) -> io::Result<Region> {
        let closed = |_| io::Error::from(io::ErrorKind::BrokenPipe);
        if !self.made_gates {
            let enter = self.generator.compile(gates::enter(self.generator.isa()))?;
            let resume = self.generator.compile(gates::resume(self.generator.isa()))?;
            self.products.send(Product::Gates { enter, resume }).map_err(closed)?;
            self.made_gates = true;
        }
        let Order { entry, settings, .. } = request;
        let code = Code { program: &self.program, settings, branches: &self.branches, full: &self.full };
        let region = Region::find(code, entry);
        if region.is_full() {
            self.full.insert((entry, settings));
        }
        let function = translate(&self.program, &region, self.generator.isa());
        let code = self.generator.compile(function)?;
        self.products.send(Product::Region { request, code, ways_out: region.ways_out() }).map_err(closed)?;
        Ok(region)
    }

    /// Compiles first what is asked for most often, since that is where the interpreter spends its time.
    fn serve(mut self, requests: &Receiver<Order>) -> io::Result<()> {
        let (mut votes, mut done) = (FxHashMap::<Order, u32>::default(), FxHashSet::default());
        loop {
            let first =
                if votes.is_empty() { Some(requests.recv().map_err(io::Error::other)?) } else { None };
            add_votes(&mut votes, first.into_iter().chain(requests.try_iter()), &done);
            if let Some((&request, _)) = votes.iter().max_by_key(|(_, votes)| **votes) {
                votes.remove(&request);
                done.insert(request);
                // Other places in the region must earn their votes again, now that there is code around them.
                let region = self.compile(request)?;
                add_votes(&mut votes, requests.try_iter(), &done);
                votes.retain(|other, _| !region.holds(other.entry));
            }
        }
    }
}

fn add_votes(
    votes: &mut FxHashMap<Order, u32>,
    requests: impl Iterator<Item = Order>,
    done: &FxHashSet<Order>,
) {
    for request in requests.filter(|request| !done.contains(request)) {
        *votes.entry(request).or_default() += 1;
    }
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
    products: Receiver<Product>,
    settings: Settings,
    versions: FxHashMap<u32, u32>,
    /// The gate into compiled code, and the gate out.
    gates: Option<(Enter, *const u8)>,
    code: Vec<HostCode>,
}

impl Worker {
    pub fn new(generator: Generator, program: Arc<Program>, branches: Arc<Branches>, eager: bool) -> Self {
        let (sender, products) = channel();
        let instructions = program.length();
        let compiler = Compiler {
            generator,
            program,
            branches,
            products: sender,
            made_gates: false,
            full: FxHashSet::default(),
        };
        Self {
            compiling: Compiling::Here(Box::new(compiler)),
            eager,
            instructions,
            products,
            settings: Settings::default(),
            versions: FxHashMap::default(),
            gates: None,
            code: Vec::new(),
        }
    }

    /// Asks for the region at `entry`. If the host will give no thread or no executable memory, it never
    /// comes, and the interpreter goes on.
    pub fn request(&mut self, entry: u32) {
        let request = Order {
            entry,
            version: self.versions.get(&entry).copied().unwrap_or(0),
            settings: self.settings,
        };
        match &mut self.compiling {
            Compiling::Here(compiler) if self.eager => {
                _ = compiler.compile(request).expect("the region compiles")
            }
            Compiling::Here(_) => {
                let (sender, requests) = channel();
                if let Compiling::Here(compiler) =
                    std::mem::replace(&mut self.compiling, Compiling::Thread(sender))
                {
                    let work = move || compiler.serve(&requests);
                    drop(std::thread::Builder::new().name("jit".into()).spawn(work));
                }
                self.request(entry);
            }
            Compiling::Thread(requests) => _ = requests.send(request),
        }
    }

    /// Puts what has been compiled into the table, and reports each entry.
    pub fn install(&mut self, memory: &mut Memory, mut installed: impl FnMut(u32, &WaysOut)) {
        for product in self.products.try_iter() {
            match product {
                Product::Gates { enter, resume } => {
                    frame::clear_table(memory, self.instructions, resume.entry());
                    // SAFETY: `gates::enter` made this code, with this signature.
                    let entry = unsafe { std::mem::transmute::<*const u8, Enter>(enter.entry()) };
                    self.gates = Some((entry, resume.entry()));
                    self.code.extend([enter, resume]);
                }
                Product::Region { request, code, ways_out } if request.settings == self.settings => {
                    self.versions.insert(request.entry, request.version + 1);
                    frame::set_entry(memory, request.entry, code.entry());
                    self.code.push(code);
                    installed(request.entry, &ways_out);
                }
                Product::Region { request, .. } => {
                    _ = self.versions.insert(request.entry, request.version + 1)
                }
            }
        }
    }

    #[cfg(test)]
    pub fn regions(&self) -> u32 {
        self.versions.values().sum()
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    /// Empties the table, because the settings have changed. The old code stays mapped: the host's stack
    /// has still to be unwound through it.
    pub fn start_again(&mut self, memory: &mut Memory, settings: Settings) {
        self.settings = settings;
        if let Some((_, resume)) = self.gates {
            frame::clear_table(memory, self.instructions, resume);
        }
    }

    pub fn enter(&self) -> Enter {
        self.gates.expect("the gates are installed before any region").0
    }
}
