//! Compiles regions off the guest's thread, and owns their code.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};

use super::frame;
use super::gates::{self, Enter};
use super::region::{Profiled, Region};
use super::translate::translate;
use crate::host_code::{Generator, HostCode};
use crate::memory::Memory;
use crate::program::Program;

#[derive(Clone, Copy)]
struct Request {
    entry: u32,
    profiled: Profiled,
}

enum Product {
    /// Comes before any region.
    Gates {
        enter: HostCode,
        resume: HostCode,
    },
    Region {
        request: Request,
        code: HostCode,
    },
}

struct Compiler {
    generator: Generator,
    program: Arc<Program>,
    products: Sender<Product>,
    made_gates: bool,
}

impl Compiler {
    fn compile(&mut self, request: Request) -> io::Result<()> {
        let closed = |_| io::Error::from(io::ErrorKind::BrokenPipe);
        if !self.made_gates {
            let enter = self.generator.compile(gates::enter(self.generator.isa()))?;
            let resume = self.generator.compile(gates::resume(self.generator.isa()))?;
            self.products.send(Product::Gates { enter, resume }).map_err(closed)?;
            self.made_gates = true;
        }
        let region = Region::find(&self.program, request.profiled, request.entry);
        let function = translate(&self.program, &region, request.profiled.enabled, self.generator.isa());
        let code = self.generator.compile(function)?;
        self.products.send(Product::Region { request, code }).map_err(closed)
    }
}

enum Place {
    /// No thread is started until something is hot, and none at all for an eager JIT.
    Here(Box<Compiler>),
    Thread(Sender<Request>),
}

pub(super) struct Worker {
    place: Place,
    eager: bool,
    instructions: u32,
    products: Receiver<Product>,
    profiled: Profiled,
    /// The gate into compiled code, and the gate out.
    gates: Option<(Enter, *const u8)>,
    code: Vec<HostCode>,
}

impl Worker {
    pub fn new(generator: Generator, program: Arc<Program>, eager: bool) -> Self {
        let (sender, products) = channel();
        let instructions = program.length();
        let compiler = Compiler { generator, program, products: sender, made_gates: false };
        Self {
            place: Place::Here(Box::new(compiler)),
            eager,
            instructions,
            products,
            profiled: Profiled::default(),
            gates: None,
            code: Vec::new(),
        }
    }

    /// Asks for the region at `entry`. If the host will give no thread or no executable memory, it never
    /// comes, and the interpreter goes on.
    pub fn request(&mut self, entry: u32) {
        let request = Request { entry, profiled: self.profiled };
        match &mut self.place {
            Place::Here(compiler) if self.eager => compiler.compile(request).expect("the region compiles"),
            Place::Here(_) => {
                let (sender, requests) = channel();
                if let Place::Here(mut compiler) = std::mem::replace(&mut self.place, Place::Thread(sender)) {
                    let work = move || requests.into_iter().try_for_each(|request| compiler.compile(request));
                    drop(std::thread::Builder::new().name("jit".into()).spawn(work));
                }
                self.request(entry);
            }
            Place::Thread(requests) => _ = requests.send(request),
        }
    }

    /// Puts what has been compiled into the table, and reports each entry.
    pub fn install(&mut self, memory: &mut Memory, mut installed: impl FnMut(u32)) {
        for product in self.products.try_iter() {
            match product {
                Product::Gates { enter, resume } => {
                    frame::clear_table(memory, self.instructions, resume.entry());
                    // SAFETY: `gates::enter` made this code, with this signature.
                    let entry = unsafe { std::mem::transmute::<*const u8, Enter>(enter.entry()) };
                    self.gates = Some((entry, resume.entry()));
                    self.code.extend([enter, resume]);
                }
                Product::Region { request, code } if request.profiled == self.profiled => {
                    frame::set_entry(memory, request.entry, code.entry());
                    self.code.push(code);
                    installed(request.entry);
                }
                Product::Region { .. } => {}
            }
        }
    }

    pub fn profiled(&self) -> Profiled {
        self.profiled
    }

    /// Empties the table, because what is profiled has changed. The old code stays mapped: the host's stack
    /// has still to be unwound through it.
    pub fn start_again(&mut self, memory: &mut Memory, profiled: Profiled) {
        self.profiled = profiled;
        if let Some((_, resume)) = self.gates {
            frame::clear_table(memory, self.instructions, resume);
        }
    }

    pub fn enter(&self) -> Enter {
        self.gates.expect("the gates are installed before any region").0
    }
}
