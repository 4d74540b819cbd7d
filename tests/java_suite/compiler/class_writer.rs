//! Writes class files with bytecode that today's javac does not produce.

use std::collections::BTreeMap;

pub enum Piece {
    /// An opcode with any operands.
    Bytes(&'static [u8]),
    /// An opcode with the index of a constant.
    Pool(u8, usize),
    Label(&'static str),
    /// An opcode with the 16-bit distance to a label.
    Jump(u8, &'static str),
}

/// A static method of type `(I)I`.
pub struct Method {
    pub name: &'static str,
    pub code: Vec<Piece>,
    /// The labels of the start, the end and the handler. Each catches everything.
    pub handlers: &'static [[&'static str; 3]],
}

fn halves(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u16).to_be_bytes()).collect()
}

fn sized(bytes: Vec<u8>) -> Vec<u8> {
    [(bytes.len() as u32).to_be_bytes().to_vec(), bytes].concat()
}

impl Method {
    fn code_attribute(&self) -> Vec<u8> {
        let (mut labels, mut code) = (BTreeMap::new(), Vec::new());
        // The first pass finds the labels.
        for _ in 0..2 {
            code.clear();
            for piece in &self.code {
                match *piece {
                    Piece::Bytes(bytes) => code.extend(bytes),
                    Piece::Pool(opcode, index) => code.extend([vec![opcode], halves(&[index])].concat()),
                    Piece::Label(label) => _ = labels.insert(label, code.len()),
                    Piece::Jump(opcode, label) => {
                        let distance = labels.get(label).map_or(0, |target| target.wrapping_sub(code.len()));
                        code.extend([vec![opcode], halves(&[distance])].concat());
                    }
                }
            }
        }
        let handlers = self
            .handlers
            .iter()
            .flat_map(|&[start, end, handler]| halves(&[labels[start], labels[end], labels[handler], 0]));
        let (stack_and_locals, no_attributes) = (halves(&[8, 8]), halves(&[0]));
        sized(
            [
                stack_and_locals,
                sized(code),
                halves(&[self.handlers.len()]),
                handlers.collect(),
                no_attributes,
            ]
            .concat(),
        )
    }
}

pub const PUBLIC_STATIC: usize = 9;

/// A public class below `Object`. The methods that add a constant give its index.
#[derive(Default)]
pub struct Class {
    name: &'static str,
    constants: Vec<Vec<u8>>,
    fields: Vec<Vec<u8>>,
    methods: Vec<Vec<u8>>,
    attributes: Vec<Vec<u8>>,
    bootstraps: Vec<Vec<u8>>,
}

fn counted(items: &[Vec<u8>]) -> Vec<u8> {
    [halves(&[items.len()]), items.concat()].concat()
}

impl Class {
    pub fn new(name: &'static str) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn constant(&mut self, tag: u8, contents: &[u8]) -> usize {
        const WIDE_TAGS: [u8; 2] = [5, 6];
        let index = self.constants.len() + 1;
        self.constants.push([&[tag], contents].concat());
        self.constants.extend(WIDE_TAGS.contains(&tag).then(Vec::new));
        index
    }

    /// The bytes are in modified UTF-8.
    fn text(&mut self, text: impl AsRef<[u8]>) -> usize {
        self.constant(1, &[&halves(&[text.as_ref().len()]), text.as_ref()].concat())
    }

    pub fn int(&mut self, value: i32) -> usize {
        self.constant(3, &value.to_be_bytes())
    }

    pub fn class(&mut self, name: &str) -> usize {
        let name = self.text(name);
        self.constant(7, &halves(&[name]))
    }

    pub fn string(&mut self, text: &str) -> usize {
        let text = self.text(text);
        self.constant(8, &halves(&[text]))
    }

    fn name_and_type(&mut self, name: impl AsRef<[u8]>, descriptor: &str) -> usize {
        let parts = [self.text(name), self.text(descriptor)];
        self.constant(12, &halves(&parts))
    }

    /// A reference to a field or a method.
    pub fn member(&mut self, class: &str, name: impl AsRef<[u8]>, descriptor: &str) -> usize {
        let parts = [self.class(class), self.name_and_type(name, descriptor)];
        self.constant(if descriptor.starts_with('(') { 10 } else { 9 }, &halves(&parts))
    }

    /// A call site that joins strings by a recipe.
    pub fn concatenation(&mut self, descriptor: &str, recipe: &str, constants: &[usize]) -> usize {
        let factory = self.member(
            "java/lang/invoke/StringConcatFactory",
            "makeConcatWithConstants",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;\
             Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
        );
        let handle = self.constant(15, &[vec![6], halves(&[factory])].concat());
        let parts = [self.bootstraps.len(), self.name_and_type("join", descriptor)];
        let bootstrap = [halves(&[handle, 1 + constants.len(), self.string(recipe)]), halves(constants)];
        self.bootstraps.push(bootstrap.concat());
        self.constant(18, &halves(&parts))
    }

    fn attribute(&mut self, name: &str, contents: Vec<u8>) -> Vec<u8> {
        [halves(&[self.text(name)]), sized(contents)].concat()
    }

    pub fn source_file(&mut self, name: &[u8]) {
        let name = self.text(name);
        let attribute = self.attribute("SourceFile", halves(&[name]));
        self.attributes.push(attribute);
    }

    /// Gives a reference to it.
    pub fn field(&mut self, access: usize, name: &str, descriptor: &str, value: Option<usize>) -> usize {
        let value = value.map(|value| self.attribute("ConstantValue", halves(&[value])));
        let head = halves(&[access, self.text(name), self.text(descriptor)]);
        self.fields.push([head, counted(value.as_slice())].concat());
        self.member(self.name, name, descriptor)
    }

    /// Adds a static method without handlers, and gives a reference to it.
    pub fn method(&mut self, name: impl AsRef<[u8]>, descriptor: &str, code: Vec<Piece>) -> usize {
        self.add(name.as_ref(), descriptor, &Method { name: "", code, handlers: &[] });
        self.member(self.name, name, descriptor)
    }

    pub fn initializer(&mut self, code: Vec<Piece>) {
        self.add(b"<clinit>", "()V", &Method { name: "", code, handlers: &[] });
    }

    fn add(&mut self, name: &[u8], descriptor: &str, method: &Method) {
        let head = halves(&[PUBLIC_STATIC, self.text(name), self.text(descriptor), 1, self.text("Code")]);
        self.methods.push([head, method.code_attribute()].concat());
    }

    /// From Java 7 on, code that jumps would need stack maps.
    pub fn finish(mut self, release: usize) -> Vec<u8> {
        const PUBLIC: usize = 1;
        let head = halves(&[PUBLIC, self.class(self.name), self.class("java/lang/Object"), 0]);
        if !self.bootstraps.is_empty() {
            let table = self.attribute("BootstrapMethods", counted(&self.bootstraps));
            self.attributes.push(table);
        }
        let start = halves(&[0xCAFE, 0xBABE, 0, 44 + release, self.constants.len() + 1]);
        let rest = [&self.fields, &self.methods, &self.attributes].map(|items| counted(items));
        [start, self.constants.concat(), head, rest.concat()].concat()
    }
}

/// A class for Java 1.2.
pub fn class(name: &'static str, methods: &[Method]) -> Vec<u8> {
    let mut class = Class::new(name);
    methods.iter().for_each(|method| class.add(method.name.as_bytes(), "(I)I", method));
    class.finish(2)
}
