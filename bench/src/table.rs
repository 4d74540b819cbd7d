//! Prints Markdown tables, a row at a time.

pub fn head<'a>(title: &str, columns: impl IntoIterator<Item = &'a str>) {
    let columns: Vec<_> = columns.into_iter().collect();
    println!("\n{title}\n\n| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}

pub fn row(cells: impl IntoIterator<Item = String>) {
    println!("| {} |", cells.into_iter().collect::<Vec<_>>().join(" | "));
}

/// A table whose last columns are ratios, ended by their geometric means.
pub struct Ratios {
    labels: usize,
    rows: Vec<Vec<f64>>,
}

impl Ratios {
    pub fn new<'a>(title: &str, labels: &[&'a str], ratios: impl IntoIterator<Item = &'a str>) -> Self {
        head(title, labels.iter().copied().chain(ratios));
        Self { labels: labels.len(), rows: Vec::new() }
    }

    /// Adds a row of the times after the first, each divided by the first.
    pub fn add(&mut self, labels: impl IntoIterator<Item = String>, seconds: &[f64]) {
        let ratios: Vec<_> = seconds[1..].iter().map(|time| time / seconds[0]).collect();
        row(labels.into_iter().chain(ratios.iter().map(|ratio| format!("{ratio:.2}"))));
        self.rows.push(ratios);
    }

    pub fn finish(self) {
        let mean = |column: usize| {
            self.rows.iter().map(|row| row[column].ln()).sum::<f64>() / self.rows.len() as f64
        };
        let means =
            (0..self.rows.first().map_or(0, Vec::len)).map(|column| format!("{:.2}", mean(column).exp()));
        row(["Geometric mean".into()].into_iter().chain(vec![String::new(); self.labels - 1]).chain(means));
    }
}

/// Starts a table of single figures.
pub fn figures(title: &str) {
    head(title, ["Measure", "Figure", "From"]);
}

/// Adds the ratio of two times.
pub fn ratio(measure: &str, seconds: f64, other: f64) {
    row([measure.into(), format!("{:.2}×", seconds / other), format!("{} / {}", time(seconds), time(other))]);
}

fn time(seconds: f64) -> String {
    if seconds < 1.0 { format!("{:.1} ms", seconds * 1e3) } else { format!("{seconds:.2} s") }
}
