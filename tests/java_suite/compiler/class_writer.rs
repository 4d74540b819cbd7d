//! Writes class files with bytecode that today's javac does not produce.

use std::collections::BTreeMap;

pub enum Piece {
    /// An opcode with any operands.
    Bytes(&'static [u8]),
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

/// A class for Java 1.2, which needs no stack maps.
pub fn class(name: &str, methods: &[Method]) -> Vec<u8> {
    const PUBLIC: usize = 1;
    const PUBLIC_STATIC: usize = 9;
    // Constants 1 and 2 are the classes named by 3 and 4. Then come 5 and 6, and the names of the methods.
    let texts = [name, "java/lang/Object", "Code", "(I)I"]
        .into_iter()
        .chain(methods.iter().map(|method| method.name));
    let mut bytes = [halves(&[0xCAFE, 0xBABE, 0, 46, 7 + methods.len()]), vec![7, 0, 3, 7, 0, 4]].concat();
    bytes.extend(texts.flat_map(|text| [vec![1], halves(&[text.len()]), text.into()].concat()));
    bytes.extend(halves(&[PUBLIC, 1, 2, 0, 0, methods.len()]));
    for (position, method) in methods.iter().enumerate() {
        bytes.extend([halves(&[PUBLIC_STATIC, 7 + position, 6, 1, 5]), method.code_attribute()].concat());
    }
    [bytes, halves(&[0])].concat()
}
