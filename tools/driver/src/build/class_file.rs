//! The few facts about a class file that deciding what to build takes. Checking it is the compiler's job.
//!
//! The compiler's own reader will not do: it skips the attributes, such as generic signatures, that make up a
//! class's interface to javac.

use std::fmt::Write;

use cafebabe::attributes::{AttributeData, AttributeInfo};
use cafebabe::{ClassFile, FieldAccessFlags, MethodAccessFlags, ParseOptions};

pub struct Class<'a>(ClassFile<'a>);

impl<'a> Class<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self, cafebabe::ParseError> {
        cafebabe::parse_class_with_options(bytes, ParseOptions::default().parse_bytecode(false)).map(Self)
    }

    /// As `a/b/C$D`.
    pub fn name(&self) -> &str {
        &self.0.this_class
    }

    /// As `a/b`, or empty.
    pub fn package(&self) -> &str {
        self.name().rsplit_once('/').map_or("", |(package, _)| package)
    }

    /// As `C.java`.
    pub fn source_file(&self) -> Option<&str> {
        self.0.attributes.iter().find_map(|attribute| match &attribute.data {
            AttributeData::SourceFile(file) => Some(&**file),
            _ => None,
        })
    }

    pub fn has_main(&self) -> bool {
        self.0.methods.iter().any(|method| {
            method.name == "main"
                && method.access_flags.contains(MethodAccessFlags::PUBLIC | MethodAccessFlags::STATIC)
                && method.descriptor.to_string() == "([Ljava/lang/String;)V"
        })
    }

    /// All of the class that can bear on the code compiled from another source file. That is nothing for a
    /// local or anonymous class.
    pub fn interface(&self) -> Option<String> {
        let class = &self.0;
        if class.attributes.iter().any(|attribute| attribute.name == "EnclosingMethod") {
            return None;
        }
        let mut text = format!("{:?} {:?} {:?}", class.access_flags, class.super_class, class.interfaces);
        self.describe(&class.attributes, &mut text);
        for field in
            class.fields.iter().filter(|field| !field.access_flags.contains(FieldAccessFlags::PRIVATE))
        {
            let _ = write!(text, "\n{:?} {} {}", field.access_flags, field.name, field.descriptor);
            self.describe(&field.attributes, &mut text);
        }
        for method in &class.methods {
            if !method.access_flags.contains(MethodAccessFlags::PRIVATE) && method.name != "<clinit>" {
                let _ = write!(text, "\n{:?} {} {}", method.access_flags, method.name, method.descriptor);
                self.describe(&method.attributes, &mut text);
            }
        }
        Some(text)
    }

    fn describe(&self, attributes: &[AttributeInfo], text: &mut String) {
        for attribute in attributes {
            let _ = match &attribute.data {
                AttributeData::Code(_)
                | AttributeData::BootstrapMethods(_)
                | AttributeData::NestMembers(_) => {
                    continue;
                }
                // The other entries only tell which nested classes the code happens to use.
                AttributeData::InnerClasses(entries) => {
                    let mut own = entries.iter().filter(|entry| entry.inner_class_info == self.name());
                    own.try_for_each(|entry| write!(text, " {entry:?}"))
                }
                data => write!(text, " {data:?}"),
            };
        }
    }
}
