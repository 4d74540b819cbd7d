//! `info`: the state of the machine and of the debugger, by topic.

use anyhow::{Result, ensure};
use tagfree_emu::inspect::CoreState;
use tagfree_isa::collector::Entry;
use tagfree_isa::{Cause, Control, File, PointerControl, Register};

use super::{choose, first_word, heap, objects, points};
use crate::debug::expression::{Type, Value};
use crate::debug::session::{Lines, Session};
use crate::debug::show::micro_instruction;
use crate::debug::view::{Place, View, register_names};
use crate::debug::wording::{count, table, unknown};
use crate::run::trace;

type Show = fn(&mut Session, &str) -> Result<Lines>;

const TOPICS: [(&[&str], &str, Show); 11] = [
    (&["registers", "r", "all-registers"], "The selected core's registers, or those named", registers),
    (&["control"], "Its control registers", control),
    (&["locals", "args"], "The selected frame's Java variables", locals),
    (&["breakpoints", "b", "watchpoints"], "The breakpoints, watchpoints and catchpoints", points::list),
    (&["stack", "s"], "Both stacks", objects::stack),
    (&["heap"], "The heap by class", heap::summary),
    (&["cores", "threads"], "What each core is doing", cores),
    (&["microcode", "collector", "gc"], "The collector's coprocessor, with its registers", microcode),
    (&["rpa", "profile", "pct"], "The profile control tables, with their queries", profile_tables),
    (&["queues"], "RPA's queues and pools", queues),
    (&["time", "history", "record"], "How far the run has got, and what going back has kept", time),
];

pub fn topics() -> impl Iterator<Item = &'static str> {
    TOPICS.iter().map(|(names, ..)| names[0])
}

pub fn info(session: &mut Session, text: &str) -> Result<Lines> {
    if text.is_empty() {
        return Ok(table(
            TOPICS.map(|(names, meaning, _)| vec![format!("  info {}", names[0]), meaning.into()]),
        ));
    }
    let (topic, rest) = first_word(text);
    let (name, show) =
        choose("topic", topic, TOPICS.iter().map(|&(names, _, show)| (names, (names[0], show))))?;
    let takes_more = matches!(name, "registers" | "breakpoints" | "stack" | "heap");
    ensure!(takes_more || rest.is_empty(), "`info {name}` takes no arguments");
    show(session, rest)
}

fn register_row(view: &View, name: &str, place: &Place) -> Vec<String> {
    let value = view.read(place);
    let bits = match (place, &value) {
        (Place::Register(Register { file: File::Wide, .. }), &Value::Integer(number)) => {
            format!("{:#x}", number as u64)
        }
        (_, &Value::Integer(number)) => format!("{:#x}", number as u32),
        _ => return vec![name.into(), view.brief(&value)],
    };
    let meaning = match (name, &value) {
        ("cause", &Value::Integer(number)) if view.machine.core(view.core).in_collector => {
            Entry::from_number(number as u32).map(Entry::name)
        }
        ("cause", &Value::Integer(number)) => Cause::from_number(number as u32).map(Cause::name),
        _ => None,
    };
    vec![name.into(), format!("{bits:18} {}", meaning.map_or(view.brief(&value), String::from))]
}

fn registers(session: &mut Session, text: &str) -> Result<Lines> {
    if session.is_in_microcode() && text.is_empty() {
        return microcode(session, text);
    }
    let view = session.view();
    let all =
        || ["pc".into()].into_iter().chain(trace::registers().map(|register| register.to_string())).collect();
    let names: Vec<String> =
        text.split([' ', '\t', ',']).filter(|name| !name.is_empty()).map(str::to_lowercase).collect();
    let row = |name: &String| {
        let micro = || crate::debug::view::micro_register(&view.machine.collector()?, name).map(Place::Value);
        let place = view.machine_name(name).or_else(|| view.control(name)).or_else(micro);
        let known: Vec<_> = register_names().collect();
        let place = place.ok_or_else(|| unknown("register", name, known.iter().map(String::as_str)))?;
        Ok(register_row(&view, name.trim_start_matches('$'), &place))
    };
    Ok(table(if names.is_empty() { all() } else { names }.iter().map(row).collect::<Result<Vec<_>>>()?))
}

fn mode(core: CoreState) -> &'static str {
    match core {
        CoreState { in_collector: true, .. } => "collector",
        CoreState { supervisor: true, .. } => "supervisor",
        _ => "user",
    }
}

fn control(session: &mut Session, _: &str) -> Result<Lines> {
    let view = session.view();
    let mode = mode(view.machine.core(session.core));
    let names = Control::ALL.iter().map(|it| it.name()).chain(PointerControl::ALL.iter().map(|it| it.name()));
    let rows = names.filter_map(|name| Some(register_row(&view, name, &view.control(name)?)));
    Ok(table([vec!["mode".into(), mode.into()]].into_iter().chain(rows)))
}

fn locals(session: &mut Session, _: &str) -> Result<Lines> {
    let view = session.view();
    ensure!(view.program.is_java(), "only Java has local variables; try `info registers` or `stack`");
    ensure!(!view.program.classes.locals.is_empty(), "locals are known only in a program compiled with -O0");
    let lines: Lines = view
        .locals()
        .iter()
        .map(|(name, place)| format!("{name} = {}", view.full(&view.read(place))))
        .collect();
    Ok(if lines.is_empty() { vec!["No local variables are known here.".into()] } else { lines })
}

fn cores(session: &mut Session, _: &str) -> Result<Lines> {
    let (view, machine) = (session.view(), &session.history.machine);
    Ok(table((0..machine.cores()).map(|core| {
        let (state, view) = (machine.core(core), View { core, ..view });
        let activity = match machine.machine().stalled_on(core) {
            _ if !state.started => "not started".into(),
            Some(pool) => format!("stalled on pool {pool}"),
            None if state.waiting => "waiting".into(),
            None if core == machine.machine().current_core() => "running".into(),
            None => "ready".into(),
        };
        let place = view.frames().next().map(|frame| [mode(state).into(), view.frame_title(&frame)]);
        let mark = if core == session.core { '*' } else { ' ' };
        [format!("{mark} {core}"), activity].into_iter().chain(place.into_iter().flatten()).collect()
    })))
}

fn microcode(session: &mut Session, _: &str) -> Result<Lines> {
    points::need_coprocessor(session)?;
    let machine = &session.history.machine;
    let ended = machine.machine().statistics().gc.collections;
    let Some(collector) = machine.collector() else {
        return Ok(vec![format!("The coprocessor is idle, after {}.", count(ended, "collection"))]);
    };
    let program = collector.program;
    let notes = [
        Some(format!("Collection {}, after {}", ended + 1, count(collector.steps, "micro-instruction"))),
        Some(if collector.released { "the cores are released" } else { "the cores are stopped" }.into()),
        collector.lock.map(|line| format!("line {line:#x} is locked")),
        collector.link.map(|link| format!("`return` leads to {}", program.locate(link))),
        collector.interrupted.map(|pc| format!("the read barrier interrupted {}", program.locate(pc))),
    ];
    let rows = program.registers().map(|(register, name)| {
        register_row(
            &session.view(),
            name,
            &Place::Value(Type::Long.decode(collector.registers[register.index()].into())),
        )
    });
    let summary = notes.into_iter().flatten().collect::<Vec<_>>().join("; ") + ".";
    Ok([vec![summary, micro_instruction(&collector)], table(rows)].concat())
}

fn profile_tables(session: &mut Session, _: &str) -> Result<Lines> {
    let mut lines = Vec::new();
    for (number, queries) in session.history.machine.machine().profile_tables().iter().enumerate() {
        let owner = if number == 0 { "the program's".into() } else { format!("attached file {number}") };
        let is_empty = queries.entries.is_empty();
        lines.push(format!("Profile control table ({owner}):{}", if is_empty { " empty" } else { "" }));
        lines.extend(
            tagfree_rpa_asm::listing(queries)
                .lines()
                .filter(|_| !is_empty)
                .map(|line| format!("  {line}").trim_end().into()),
        );
    }
    lines.extend(queues(session, "")?);
    Ok(lines)
}

fn queues(session: &mut Session, _: &str) -> Result<Lines> {
    let machine = session.history.machine.machine();
    let members = |bits: u32| {
        let numbers: Vec<_> =
            (0..u32::BITS).filter(|bit| bits >> bit & 1 == 1).map(|bit| bit.to_string()).collect();
        if numbers.is_empty() { "none".into() } else { numbers.join(" ") }
    };
    let rows = machine.queues().map(|(number, queue)| {
        let pools = machine.pools().zip(0..).map(|(members, pool)| (members >> number & 1) << pool).sum();
        let numbers = [queue.size, queue.written, queue.read].map(|number| number.to_string());
        [
            &[number.to_string(), format!("{:#x}", queue.address)][..],
            &numbers,
            &[members(pools), members(queue.readers)],
        ]
        .concat()
    });
    let heading = ["Queue", "Address", "Size", "Written", "Read when polled", "Pools", "Signals cores"]
        .map(String::from);
    let mut lines = table([heading.to_vec()].into_iter().chain(rows));
    if lines.len() == 1 {
        lines = vec!["The program has set up no queues.".into()];
    }
    let totals = machine
        .statistics()
        .rpa
        .map(|rpa| format!("{} collected, {} sent.", count(rpa.records, "record"), rpa.sent));
    Ok(lines.into_iter().chain(totals).collect())
}

fn time(session: &mut Session, _: &str) -> Result<Lines> {
    let (history, statistics) = (&session.history, session.history.machine.machine().statistics());
    let cycles =
        statistics.timing.map(|timing| format!(", {}", count(timing.cycles, "cycle"))).unwrap_or_default();
    let (checkpoints, bytes) = history.footprint();
    let counts =
        [count(statistics.instructions, "instruction"), count(statistics.gc.collections, "collection")];
    Ok(vec![
        format!("Step {} of {} so far: {}{cycles}.", session.now.step, history.frontier(), counts.join(", ")),
        format!(
            "Kept for going back: {}, in {} kB.",
            count(checkpoints as u64, "checkpoint"),
            bytes.div_ceil(1024)
        ),
    ])
}
