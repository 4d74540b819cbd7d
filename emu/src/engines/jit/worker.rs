//! Compiles regions off the guest's thread, and owns their code.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

use rustc_hash::{FxHashMap, FxHashSet};

use super::branches::Branches;
use super::frame;
use super::gates;
use super::region::{Code, Region, WaysOut};
use super::settings::Settings;
use super::translate::translate;
use crate::engines::host_code::{Generator, HostCode};
use crate::state::memory::Memory;
use crate::state::program::Program;
use crate::stop::Warning;

/// The bytes of the compiling thread's stack, whatever the environment asks of other threads.
const THREAD_STACK: usize = 2 << 20;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RegionRequest {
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
        request: RegionRequest,
        code: HostCode,
        ways_out: WaysOut,
    },
    Failure {
        entry: u32,
        warning: Warning,
    },
}

/// What has become of a region that was asked for.
pub(super) enum Delivery {
    Installed { entry: u32, ways_out: WaysOut },
    Failed { entry: u32, warning: Warning },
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
    /// Nobody listens once the machine has been dropped, and then the thread ends when it next waits.
    fn send(&self, product: Product) {
        let _nobody_listens = self.products.send(product);
    }

    fn compile(&mut self, request: RegionRequest) -> Result<Region, Warning> {
        if !self.made_gates {
            let (enter, resume) =
                (self.generator.compile(gates::enter)?, self.generator.compile(gates::resume)?);
            self.send(Product::Gates { enter, resume });
            self.made_gates = true;
        }
        let RegionRequest { entry, settings, .. } = request;
        let code = Code { program: &self.program, settings, branches: &self.branches, full: &self.full };
        let region = Region::find(code, entry);
        if region.is_full() {
            self.full.insert((entry, settings));
        }
        let code = self.generator.compile(|isa| translate(&self.program, &region, isa))?;
        self.send(Product::Region { request, code, ways_out: region.ways_out() });
        Ok(region)
    }

    /// Compiles first what is asked for most often, since that is where the interpreter spends its time.
    fn serve(mut self, requests: &Receiver<RegionRequest>) {
        let (mut votes, mut done) = (FxHashMap::<RegionRequest, u32>::default(), FxHashSet::default());
        loop {
            let Some((&request, _)) = votes.iter().max_by_key(|(_, votes)| **votes) else {
                let Ok(first) = requests.recv() else { return };
                add_votes(&mut votes, [first].into_iter().chain(requests.try_iter()), &done);
                continue;
            };
            votes.remove(&request);
            done.insert(request);
            let compiled = self.compile(request);
            add_votes(&mut votes, requests.try_iter(), &done);
            match compiled {
                // Other places in the region must earn their votes again, now that there is code around them.
                Ok(region) => votes.retain(|other, _| !region.holds(other.entry)),
                Err(warning) => self.send(Product::Failure { entry: request.entry, warning }),
            }
        }
    }
}

fn add_votes(
    votes: &mut FxHashMap<RegionRequest, u32>,
    requests: impl Iterator<Item = RegionRequest>,
    done: &FxHashSet<RegionRequest>,
) {
    for request in requests.filter(|request| !done.contains(request)) {
        *votes.entry(request).or_default() += 1;
    }
}

/// Where regions are compiled.
enum Compiling {
    /// No thread is started until something is hot, and none at all for an eager JIT.
    Here(Box<Compiler>),
    Thread(Sender<RegionRequest>),
}

pub(super) struct Worker {
    compiling: Compiling,
    eager: bool,
    instructions: u32,
    products: Receiver<Product>,
    settings: Settings,
    versions: FxHashMap<u32, u32>,
    /// The gate into compiled code, and the gate out.
    gates: Option<(*const u8, *const u8)>,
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

    /// Asks for the region at `entry`. It comes, or fails, through [`Worker::install_next`].
    pub fn request(&mut self, entry: u32) {
        let request = RegionRequest {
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
                    let products = compiler.products.clone();
                    let work = move || compiler.serve(&requests);
                    if let Err(error) =
                        std::thread::Builder::new().name("jit".into()).stack_size(THREAD_STACK).spawn(work)
                    {
                        _ = products
                            .send(Product::Failure { entry, warning: Warning::NoThread(error.to_string()) });
                    }
                }
                self.request(entry);
            }
            Compiling::Thread(requests) => _ = requests.send(request),
        }
    }

    /// Puts the next region that has been compiled into the table.
    pub fn install_next(&mut self, memory: &mut Memory) -> Option<Delivery> {
        loop {
            match self.products.try_recv().ok()? {
                Product::Gates { enter, resume } => {
                    frame::clear_table(memory, self.instructions, resume.entry());
                    self.gates = Some((enter.entry(), resume.entry()));
                    self.code.extend([enter, resume]);
                }
                Product::Region { request: RegionRequest { entry, version, settings }, code, ways_out } => {
                    self.versions.insert(entry, version + 1);
                    if settings == self.settings {
                        frame::set_entry(memory, entry, code.entry());
                        self.code.push(code);
                        return Some(Delivery::Installed { entry, ways_out });
                    }
                }
                Product::Failure { entry, warning } => return Some(Delivery::Failed { entry, warning }),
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

    pub fn enter(&self) -> *const u8 {
        self.gates.expect("the gates are installed before any region").0
    }
}
