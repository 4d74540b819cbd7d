//! The debugger as an adapter would use it: without the prompt, a terminal or a file.

use std::io::{self, Cursor};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use tagfree_asm::{Executable, Input};
use tagfree_debugger::Direction::{Backwards, Forwards};
use tagfree_debugger::{
    Debugger, Error, GuestHost, Holder, Motion, Point, Program, Reach, Reason, Setup, Trigger, Value,
};
use tagfree_emu::{Call, Config, Host, Machine, Reply, Stop};
use tagfree_source::Source;

const PROGRAM: &str = "\
.func _start
    alloc p2, 1, 4
    li d8, 3
1:  call grow
    addi d8, d8, -1
    bnez d8, 1b
    sys argument_count
    sys exit
.endfunc
.func grow
    alloc p3, 1, 4
    sp p2, p3[0]
    mov p2, p3
    ret
.endfunc
";

/// Answers each call with the number of those that it has had.
#[derive(Default)]
struct CountingHost(i32);

impl Host for CountingHost {
    fn call(&mut self, _: &Call) -> Reply {
        self.0 += 1;
        Reply::number(self.0)
    }
}

impl GuestHost for CountingHost {
    fn reset_files(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn unread(&mut self, _: Vec<u8>) {}
}

fn debug(test: impl FnOnce(&mut Debugger)) {
    let source = || Source::new("list.s", PROGRAM);
    let executable =
        Executable::read(tagfree_asm::link(&[Input::Source(&source())]).unwrap().to_bytes()).unwrap();
    let loader = move |path: &Path| (path == Path::new("list.s")).then(source);
    let program = Program::new(&executable, &[], Box::new(loader)).unwrap();
    let mut machine = Machine::new(executable.image(), &Config::default()).unwrap();
    let setup = Setup {
        host: &mut CountingHost::default(),
        journal: &mut Cursor::new(Vec::new()),
        cancel: &AtomicBool::new(false),
        max_instructions: None,
        on_step: None,
    };
    test(&mut Debugger::new(&program, &mut machine, setup));
}

fn breakpoint(debugger: &Debugger, location: &str) -> Point {
    Point::new(Trigger::Code(debugger.addresses(location, None).unwrap()))
}

#[test]
fn a_stop_comes_with_its_reasons_frames_and_source() {
    debug(|debugger| {
        let mut point = breakpoint(debugger, "grow");
        point.is_temporary = true;
        let number = debugger.add_point(point, Some("d8 == 2")).unwrap();
        let event = debugger.run().unwrap();
        assert!(matches!(event.reasons[..], [Reason::Breakpoint(stopper)] if stopper == number));
        assert_eq!((event.points[&number].stops, debugger.points().len()), (1, 0));
        assert_eq!(debugger.evaluate("d8").unwrap(), Value::Integer(2));

        let frames = debugger.backtrace(10).unwrap().frames;
        let places = frames.iter().map(|frame| (&*frame.level.function, frame.level.line.unwrap().number));
        assert_eq!(Vec::from_iter(places), [("grow", 11), ("_start", 4)]);
        assert_eq!(debugger.program().sources.get("list.s").unwrap().line(4), Some("1:  call grow"));

        assert!(!debugger.go(Motion::Next(1), Forwards).unwrap().has_left_call);
        assert!(debugger.go(Motion::Finish, Forwards).unwrap().has_left_call);
    });
}

#[test]
fn going_back_replays_the_host_and_a_new_run_asks_it_again() {
    debug(|debugger| {
        assert_eq!(debugger.run().unwrap().end, Some(Stop::Exit(1)));
        let event = debugger.go(Motion::Continue, Backwards).unwrap();
        assert!(matches!(event.reasons[..], [Reason::Beginning]));
        assert_eq!(debugger.go(Motion::Continue, Forwards).unwrap().end, Some(Stop::Exit(1)));
        assert_eq!(debugger.run().unwrap().end, Some(Stop::Exit(2)));
    });
}

#[test]
fn objects_are_counted_and_traced_to_their_roots() {
    debug(|debugger| {
        debugger.go(Motion::Until(debugger.addresses("list.s:7", None).unwrap()), Forwards).unwrap();
        debugger.assign("p2[0][0]", "null").unwrap();
        let (machine, second) = (debugger.machine(), debugger.evaluate_object("p2[0]").unwrap());
        let reach = Reach::of_machine(machine);
        let (_, total) = reach.census(machine, |_| ());
        assert_eq!((total.live_objects, total.dead_objects), (2, 2));
        let path = reach.path_to(machine, second).unwrap();
        assert!(
            matches!(path[..], [(Holder::Register(0, _), _), (Holder::Object(_, 0), last)] if last == second)
        );
    });
}

#[test]
fn the_flag_cancels_a_motion() {
    debug(|debugger| {
        debugger.cancel_flag().store(true, Ordering::Relaxed);
        assert!(matches!(debugger.run().unwrap().reasons[..], [Reason::Interrupted]));
        debugger.cancel_flag().store(false, Ordering::Relaxed);
        assert!(debugger.go(Motion::Continue, Forwards).unwrap().end.is_some());
    });
}

#[test]
fn a_refusal_has_a_type() {
    debug(|debugger| {
        assert!(matches!(debugger.evaluate("1 +"), Err(Error::Syntax(_))));
        assert!(matches!(debugger.evaluate("p2[0]"), Err(Error::NoValue(_))));
        let misspelt = debugger.addresses("grew", None);
        assert!(matches!(misspelt, Err(Error::Unknown { nearest: Some(name), .. }) if name == "grow"));
        assert!(matches!(debugger.select_frame(usize::MAX), Err(Error::NoSuchFrame { outermost: 0 })));
        assert!(matches!(debugger.select_core(1), Err(Error::NoSuchCore { .. })));
        assert!(matches!(debugger.delete_point(1), Err(Error::NoSuchPoint(1))));
        assert!(matches!(debugger.go(Motion::Step(0), Forwards), Err(Error::ZeroCount)));
        assert!(matches!(debugger.go(Motion::Finish, Forwards), Err(Error::NoCaller)));
    });
}
