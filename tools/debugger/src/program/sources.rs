//! Finds the source files that a program's line tables name.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use tagfree_source::Source;

/// Reads the source file at a path, if there is one.
pub type Loader = Box<dyn Fn(&Path) -> Option<Source>>;

pub struct Sources {
    loader: Loader,
    inputs: Vec<PathBuf>,
    folders: RefCell<Vec<PathBuf>>,
    /// A file is read once, so that the lines still fit the program when it has been edited since.
    loaded: RefCell<HashMap<String, Rc<Source>>>,
}

/// Whether a file of a Java program is part of the runtime's assembly.
pub fn is_runtime(file: &str) -> bool {
    tagfree_runtime::assembly().iter().any(|runtime| Path::new(file).ends_with(runtime.path))
}

impl Sources {
    pub fn new(inputs: &[PathBuf], loader: Loader) -> Self {
        let near = |input: &PathBuf| [Some(input.clone()), input.parent().map(Path::to_owned)];
        let folders = [PathBuf::new()].into_iter().chain(inputs.iter().flat_map(near).flatten()).collect();
        Self { loader, inputs: inputs.to_vec(), folders: RefCell::new(folders), loaded: RefCell::default() }
    }

    pub fn search_in(&self, folder: PathBuf) {
        self.folders.borrow_mut().push(folder);
    }

    pub fn get(&self, file: &str) -> Option<Rc<Source>> {
        if !self.loaded.borrow().contains_key(file) {
            self.loaded.borrow_mut().insert(file.into(), Rc::new(self.load(Path::new(file))?));
        }
        self.loaded.borrow().get(file).cloned()
    }

    fn load(&self, file: &Path) -> Option<Source> {
        let read = |path: &PathBuf| (self.loader)(path);
        let folders = self.folders.borrow();
        let mut same_path = self.inputs.iter().filter(|input| input.ends_with(file));
        // A Java source need not lie in its package's folder.
        let mut same_name = self.inputs.iter().filter(|input| input.file_name() == file.file_name());
        let mut built_in = tagfree_runtime::java().iter().chain(tagfree_runtime::assembly());
        same_path
            .find_map(read)
            .or_else(|| folders.iter().find_map(|folder| read(&folder.join(file))))
            .or_else(|| {
                built_in.find(|own| file.ends_with(own.path)).map(|own| Source::new(own.path, own.text))
            })
            .or_else(|| same_name.find_map(read))
    }
}
