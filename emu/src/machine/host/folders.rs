//! The folders that a guest may reach. `cap-std` keeps each access beneath one, whatever links it meets.

use std::io;
use std::path::{Component, Path, PathBuf};

use cap_std::ambient_authority;
use cap_std::fs::Dir;

#[derive(Default)]
pub(super) struct Folders {
    /// Where relative paths start.
    pub current: PathBuf,
    /// Each under every absolute path by which it is known.
    granted: Vec<(PathBuf, Dir)>,
}

impl Folders {
    pub fn grant(&mut self, folder: &Path) -> io::Result<()> {
        self.current = std::env::current_dir()?;
        let dir = Dir::open_ambient_dir(folder, ambient_authority())?;
        self.granted.push((self.absolute(folder), dir.try_clone()?));
        self.granted.push((folder.canonicalize()?, dir));
        // The outermost first, since a link may lead from an inner folder to the rest of an outer one.
        self.granted.sort_by_key(|(path, _)| path.components().count());
        Ok(())
    }

    /// Does `action` with a granted folder that holds the guest's path, and the path within it.
    pub fn reach<T>(
        &self,
        path: &[u8],
        mut action: impl FnMut(&Dir, &Path) -> io::Result<T>,
    ) -> io::Result<T> {
        let path = str::from_utf8(path).map_err(|_| io::ErrorKind::InvalidInput)?;
        if path.is_empty() {
            return Err(io::ErrorKind::NotFound.into());
        }
        let path = self.absolute(Path::new(path));
        for (folder, dir) in &self.granted {
            if let Ok(inner) = path.strip_prefix(folder) {
                match action(dir, if inner.as_os_str().is_empty() { Path::new(".") } else { inner }) {
                    Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {}
                    result => return result,
                }
            }
        }
        Err(io::ErrorKind::PermissionDenied.into())
    }

    /// Resolves `.` and `..` by name alone.
    fn absolute(&self, path: &Path) -> PathBuf {
        let mut absolute = self.current.clone();
        for component in path.components() {
            match component {
                Component::CurDir => {}
                Component::ParentDir => _ = absolute.pop(),
                component => absolute.push(component),
            }
        }
        absolute
    }
}
