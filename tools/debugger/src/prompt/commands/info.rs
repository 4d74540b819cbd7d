//! `info`: the state of the machine and of the debugger, by topic.

use tagfree_emu::inspect::CoreState;
use tagfree_isa::collector::Entry;
use tagfree_isa::{Cause, Control, File, PointerControl, Register};

use super::{choose, first_word, heap, objects, points};
use crate::expression::{Type, Value};
use crate::prompt::show::micro_instruction;
use crate::prompt::wording::{count, table};
use crate::prompt::{CommandError, Lines, Prompt, Result};
use crate::view::{Storage, View};
use crate::{Activity, HistorySize};

type Show = fn(&mut Prompt, &str) -> Result<Lines>;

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

pub fn info(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    if text.is_empty() {
        return Ok(table(
            TOPICS.map(|(names, meaning, _)| vec![format!("  info {}", names[0]), meaning.into()]),
        ));
    }
    let (topic, rest) = first_word(text);
    let (name, show) =
        choose("topic", topic, TOPICS.iter().map(|&(names, _, show)| (names, (names[0], show))))?;
    let takes_more = matches!(name, "registers" | "breakpoints" | "stack" | "heap");
    if !takes_more && !rest.is_empty() {
        return Err(CommandError::Usage(format!("`info {name}` takes no arguments")));
    }
    show(prompt, rest)
}

fn register_row(view: &View, name: &str, place: &Storage) -> Vec<String> {
    let value = view.read(place);
    let bits = match (place, &value) {
        (Storage::Register(Register { file: File::Wide, .. }), &Value::Integer(number)) => {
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

fn registers(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    if prompt.debugger.is_in_microcode() && text.is_empty() {
        return microcode(prompt, text);
    }
    let view = prompt.view();
    let all = || {
        ["pc".into()]
            .into_iter()
            .chain(crate::view::all_registers().map(|register| register.to_string()))
            .collect()
    };
    let names: Vec<String> =
        text.split([' ', '\t', ',']).filter(|name| !name.is_empty()).map(str::to_lowercase).collect();
    let row = |name: &String| {
        let place = view.register(name)?;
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

fn control(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    let view = prompt.view();
    let mode = mode(view.machine.core(view.core));
    let names = Control::ALL.iter().map(|it| it.name()).chain(PointerControl::ALL.iter().map(|it| it.name()));
    let rows = names.filter_map(|name| Some(register_row(&view, name, &view.control(name)?)));
    Ok(table([vec!["mode".into(), mode.into()]].into_iter().chain(rows)))
}

fn locals(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    let view = prompt.view();
    if !view.program.is_java() {
        return Err(CommandError::Usage(
            "only Java has local variables; try `info registers` or `stack`".into(),
        ));
    }
    if view.program.classes.locals.is_empty() {
        return Err(CommandError::Usage("locals are known only in a program compiled with -O0".into()));
    }
    let lines: Lines = view
        .locals()
        .iter()
        .map(|(name, place)| format!("{name} = {}", view.full(&view.read(place))))
        .collect();
    Ok(if lines.is_empty() { vec!["No local variables are known here.".into()] } else { lines })
}

fn cores(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    let (view, selected) = (prompt.view(), prompt.view().core);
    Ok(table(prompt.debugger.activities().into_iter().enumerate().map(|(core, activity)| {
        let (state, view) = (view.machine.core(core), View { core, ..view });
        let activity = match activity {
            Activity::NotStarted => "not started".into(),
            Activity::Stalled(pool) => format!("stalled on pool {pool}"),
            Activity::Waiting => "waiting".into(),
            Activity::Running => "running".into(),
            Activity::Ready => "ready".into(),
        };
        let place = view.frames().next().map(|frame| [mode(state).into(), view.frame_title(&frame)]);
        let mark = if core == selected { '*' } else { ' ' };
        [format!("{mark} {core}"), activity].into_iter().chain(place.into_iter().flatten()).collect()
    })))
}

fn microcode(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    prompt.debugger.require_coprocessor()?;
    let machine = prompt.debugger.machine();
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
            &prompt.view(),
            name,
            &Storage::Value(Type::Long.decode(collector.registers[register.index()].into())),
        )
    });
    let summary = notes.into_iter().flatten().collect::<Vec<_>>().join("; ") + ".";
    Ok([vec![summary, micro_instruction(&collector)], table(rows)].concat())
}

fn profile_tables(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    let mut lines = Vec::new();
    for (number, queries) in prompt.debugger.machine().machine().profile_tables().iter().enumerate() {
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
    lines.extend(queues(prompt, "")?);
    Ok(lines)
}

fn queues(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    let machine = prompt.debugger.machine().machine();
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

fn time(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    let statistics = prompt.debugger.machine().machine().statistics();
    let cycles =
        statistics.timing.map(|timing| format!(", {}", count(timing.cycles, "cycle"))).unwrap_or_default();
    let HistorySize { steps, checkpoints, bytes } = prompt.debugger.history_size();
    let counts =
        [count(statistics.instructions, "instruction"), count(statistics.gc.collections, "collection")];
    Ok(vec![
        format!("Step {} of {steps} so far: {}{cycles}.", prompt.debugger.now().step, counts.join(", ")),
        format!(
            "SavedValue for going back: {}, in {} kB.",
            count(checkpoints as u64, "checkpoint"),
            bytes.div_ceil(1024)
        ),
    ])
}
