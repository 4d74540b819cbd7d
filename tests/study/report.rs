//! The tables, the figures and the page that a study writes.

use crate::Desk;

#[test]
fn a_concurrent_collector_has_a_figure_of_its_phases() {
    let desk = Desk::new(
        "collectors = ['semispace', 'rpa']\nheaps = ['256k']\nprograms = [{ inputs = ['Trees.java'], arguments = ['9'] }]",
    );
    let source = std::fs::read_to_string(crate::samples().join("java/BinaryTrees.java")).unwrap();
    desk.write("Trees.java", &source.replace("BinaryTrees", "Trees"));
    desk.study();
    let figures =
        Vec::from_iter(desk.list("out/figures").into_iter().filter(|name| name.starts_with("phases")));
    assert_eq!(figures, ["phases-trees-heap-256k-rpa.svg"]);
    let sweep = &desk.rows()[2]["statistics"]["gc"]["phases"]["sweep"];
    let mean = sweep["cycles"].as_f64().unwrap() / sweep["count"].as_f64().unwrap();
    assert!(
        desk.read(&format!("out/figures/{}", figures[0]))
            .replace(',', "")
            .contains(&format!(">{}<", mean.round()))
    );
}

#[test]
fn collectors_with_as_many_cores_share_a_figure() {
    let desk = Desk::new(
        "heaps = ['32k']\ncores = [1]\ncollectors = ['hw', { name = 'semispace', cores = [1, 2] }]
        programs = [{ inputs = ['lists.s'] }]",
    );
    desk.study();
    let curves = desk.read("out/figures/mmu-lists-heap-32k-1-core.svg");
    assert!(curves.contains(">hw<") && curves.contains(">semispace<"));
    let bars = desk.read("out/figures/overhead-lists-heap-32k.svg");
    assert!(bars.contains(">hw, 1 core") && bars.contains(">semispace, 2 cores"));
}

#[test]
fn each_dimension_has_its_figures_and_old_ones_go() {
    let desk = Desk::new(
        r#"
        heaps = ["14k", "32k"]
        collectors = [{ name = "hw", cores = [1, 2] }]
        programs = [{ inputs = ["lists.s"] }]
        machine.collector.threshold_percent = [0, 50]
        machine.data_cache.bytes = "4k"
    "#,
    );
    assert_eq!(desk.study(), "10 new, 0 done earlier; 0 marked");
    let figures = desk.list("out/figures");
    for (kind, count) in [
        ("overhead-", 4),
        ("mmu-lists-heap-32k", 4),
        ("pauses-", 4),
        ("collector-speed-up-", 2),
        ("program-speed-up-", 2),
        ("machine-", 2),
    ] {
        assert_eq!(figures.iter().filter(|name| name.starts_with(kind)).count(), count, "{figures:?}");
    }
    let page = desk.read("out/report.html");
    for figure in &figures {
        let svg = desk.read(&format!("out/figures/{figure}"));
        assert!(page.contains(&svg) && !svg.contains("NaN") && !svg.contains("inf"), "{svg}");
    }
    // A collector that starts only when memory is gone always starves.
    let starved = desk.read("out/figures/overhead-lists-1-core-collector-threshold-percent-0.svg");
    assert_eq!(starved.matches(r##"fill="white" stroke="#0072b2""##).count(), 2, "{starved}");

    desk.write("out/figures/mine.svg", "");
    desk.write("study.toml", "programs = [{ inputs = ['lists.s'] }]");
    desk.study();
    assert_eq!(
        desk.list("out/figures"),
        ["mine.svg", "mmu-lists-heap-grow.svg", "overhead-lists-heap-grow.svg"]
    );
}

#[test]
fn names_stay_text() {
    let desk = Desk::new(
        r#"
        title = "</title><script>document.title = 'ran'</script>"
        heaps = ["16k", "32k"]
        collectors = [{ name = "=1+1,\"<b>&\u0007", gc = "hw" }]
        programs = [{ name = "../<img src=x>", inputs = ["lists.s"] }]
    "#,
    );
    desk.study();
    let table = desk.read("out/results.csv");
    assert!(table.contains("\n../<img src=x>,\"'=1+1,\"\"<b>&\u{fffd}\",16k,16384,"), "{table}");
    assert_eq!(desk.rows()[1]["collector"], "=1+1,\"<b>&\u{7}");

    let profile = format!("--user-data-dir={}", desk.path("profile").display());
    let offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"];
    for file in ["out/report.html", "out/figures/overhead-img-src-x.svg"] {
        let url = format!("file://{}", desk.path(file).display());
        let arguments = ["--headless", "--no-sandbox", "--disable-gpu", &profile, "--dump-dom", &url];
        let (document, _) = desk.run("chromium", &[&offline[..], &arguments].concat(), 0);
        assert!(
            document.contains("../&lt;img src=x&gt;") && document.contains("&lt;b&gt;&amp;"),
            "{document}"
        );
        for element in ["<script", "<img", "<b>", "<parsererror"] {
            assert!(!document.contains(element), "{document}");
        }
    }
}

#[test]
fn the_tables_are_as_large_as_objdump_says() {
    let program = crate::samples().join("java/Hello.java");
    let desk = Desk::new(&format!(
        "timing = false\ncollectors = ['hw', 'semispace']\nprograms = [{{ inputs = [{program:?}] }}]"
    ));
    assert_eq!(desk.study(), "2 new, 0 done earlier; 0 marked");
    desk.run(crate::TAGFREE, &["compile", program.to_str().unwrap(), "--gc=semispace", "-o", "hello"], 0);
    let (listing, _) = desk.run(crate::TAGFREE, &["objdump", "hello"], 0);
    let total = Vec::from_iter(listing.lines().last().unwrap().split_whitespace());
    let [";", "total", bytes, "bytes", percent] = total[..] else { panic!("{total:?}") };
    assert_eq!(desk.rows()[1]["stack_tables"]["bytes"].to_string(), bytes);
    assert!(
        desk.read("out/figures/tables-hello.svg").contains(&format!(">{}<", percent.trim_end_matches('%')))
    );
}
