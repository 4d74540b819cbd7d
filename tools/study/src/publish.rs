//! Writes a study's tables, figures and report, after making a copy of any that another build of tagfree wrote.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use tagfree_driver::internal::files;

use super::file::Study;
use super::row::Row;
use crate::error::Result;
use crate::{REPORT, figures, report, table};

const JSON: &str = "results.json";
const CSV: &str = "results.csv";
const FIGURES: &str = "figures";
/// Has a numbered folder for each set of results that was replaced.
const EARLIER: &str = "earlier";

/// What the `results.json` in a folder says of the results there. One that is missing or damaged says nothing.
#[derive(Default, Deserialize)]
struct Previous {
    /// Release 0.1.0 wrote none.
    build: Option<String>,
    figures: Vec<PathBuf>,
}

/// The files that [`write`] may replace or remove. Which figures there will be is not known until the runs are done.
pub fn files_replaced(folder: &Path) -> Vec<PathBuf> {
    let drawings =
        fs::read_dir(folder.join(FIGURES)).into_iter().flatten().flatten().map(|entry| entry.path());
    let drawings = drawings.filter(|path| path.extension().is_some_and(|it| it == "svg") && !path.is_dir());
    [JSON, CSV, REPORT].map(|name| folder.join(name)).into_iter().chain(drawings).collect()
}

/// Gives the folder of the copy, if one was made.
pub fn write(study: &Study, rows: &[Row], folder: &Path, build: &str) -> Result<Option<PathBuf>> {
    let previous = fs::read(folder.join(JSON)).unwrap_or_default();
    let previous: Previous = serde_json::from_slice(&previous).unwrap_or_default();
    let kept = if previous.build.as_deref() == Some(build) { None } else { keep(folder)? };

    let (figures, drawings) = (figures::draw(study, rows), folder.join(FIGURES));
    files::make_folder(&drawings)?;
    for stale in previous.figures.iter().filter_map(|file| file.file_name()) {
        let _perhaps_gone_already = fs::remove_file(drawings.join(stale));
    }
    files::write(&folder.join(JSON), table::json(study, rows, &figures, build).as_bytes())?;
    for figure in &figures {
        files::write(&drawings.join(&figure.file), figure.svg.as_bytes())?;
    }
    files::write(&folder.join(CSV), table::csv(study, rows).as_bytes())?;
    files::write(&folder.join(REPORT), report::html(study, rows, &figures).as_bytes())?;
    Ok(kept)
}

/// Copies the results that are there, so that they stay whole in one place if this is interrupted.
fn keep(folder: &Path) -> Result<Option<PathBuf>> {
    let results = Vec::from_iter(files_replaced(folder).into_iter().filter(|path| path.is_file()));
    if results.is_empty() {
        return Ok(None);
    }
    let mut numbered = (1u64..).map(|number| folder.join(EARLIER).join(number.to_string()));
    let kept = numbered.find(|path| fs::symlink_metadata(path).is_err()).expect("the numbers do not run out");
    for path in results {
        let copy = kept.join(path.strip_prefix(folder).expect("each result is in the folder"));
        files::make_folder(copy.parent().unwrap_or(&kept))?;
        files::write(&copy, &files::read(&path)?)?;
    }
    Ok(Some(kept))
}
