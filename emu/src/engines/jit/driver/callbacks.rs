//! What compiled code calls: the driver itself, and the hooks.

#![allow(unsafe_code)]

use super::{Driver, Occasion, stack_position};
use crate::engines::jit::Guest;
use crate::engines::jit::checks::{Clearance, Guards};
use crate::engines::jit::frame::{ADDRESS, DEPTH_SHIFT, Frame, HANDED_OVER, Reason, STEP, UNWIND};
use crate::engines::jit::heat::Visit;
use crate::engines::jit::hooks::{Call, Hook, Site, Task};
use crate::observers::rpa::Interest;
use crate::stop::Stop;

impl<G: Guest> Driver<'_, G> {
    /// Serves a call from compiled code. Gives the guest's next address, or [`UNWIND`].
    fn serve(&mut self, request: u32) -> u32 {
        self.retrieve(request & ADDRESS);
        let done = if request & STEP != 0 {
            let mut visit = Visit::new(self.jit.heat.depth(), false);
            self.end.is_none() && self.interpret(1, &mut visit)
        } else {
            let why =
                if request & HANDED_OVER == 0 { Occasion::Calling } else { self.note_hand_over(request) };
            // Compiled code hands over when the stack is at its limit, and then this is below it too.
            stack_position() >= self.stack_limit && self.drive(why)
        };
        match done.then(|| self.next_turn()).flatten() {
            Some((budget, Clearance::Compiled(guards))) if self.may_return() => self.publish(budget, &guards),
            // Without fuel, compiled code hands over before its next instruction.
            Some(_) => self.publish(0, &Guards::default()),
            None => return UNWIND,
        }
        self.pc()
    }

    fn note_hand_over(&mut self, request: u32) -> Occasion {
        // SAFETY: as in `publish`.
        let frame = unsafe { &mut *Frame::of(self.guest.parts().memory.base()) };
        let reason = std::mem::take(&mut frame.reason);
        if reason == Reason::Doubt {
            self.jit.heat.feedback.note_doubt(frame.region);
        }
        if self.jit.heat.count_hand_over(frame.region, reason == Reason::RipeCall) {
            self.jit.worker.request(frame.region);
        }
        Occasion::HandingOver { inlined: request >> DEPTH_SHIFT }
    }

    pub(super) fn set_hooks(&mut self) {
        // SAFETY: as in `publish`.
        let frame = unsafe { &mut *Frame::of(self.guest.parts().memory.base()) };
        macro_rules! hooks { ($($task:literal)+) => { [$(hook::<G, $task> as Hook),+] } }
        frame.hooks = hooks!(0 1 2 3 4 5 6 7 8 9);
    }

    #[inline(always)]
    fn hook_call(&mut self, site: Site, clock: u32) -> Call<'_> {
        let parts = self.guest.parts();
        // SAFETY: as in `publish`. Compiled code waits for the hook to return.
        let frame = unsafe { &mut *Frame::of(parts.memory.base()) };
        Call { parts, frame, clock: &mut self.clock, site, start: site.start(clock) }
    }

    /// Gives the host what a hook has left in RPA's outbox, unless that has to wait until compiled code has left.
    #[inline(never)]
    fn after_records(&mut self, site: Site, clock: u32) {
        let (outbox, recorders) =
            (&self.guest.parts().observers.rpa.outbox, &self.jit.worker.settings().recorders);
        let mut shown = recorders.iter().filter(|recorder| recorder.interest == Interest::Machine);
        let waits = shown.any(|recorder| outbox.iter().any(|message| message.table == recorder.table));
        let outcome: Result<(), Stop> = if waits { Ok(()) } else { self.guest.pass_messages() };
        let must_leave = !self.goes_on(outcome) || waits;
        let mut call = self.hook_call(site, clock);
        call.frame.rpa.must_leave |= must_leave;
        if !call.frame.rpa.must_leave {
            call.after_records();
        }
    }
}

/// # Safety
///
/// `driver` is the pointer that [`Driver::call`] put in the frame, for this `G`, and that call has not returned.
pub(super) unsafe extern "C" fn resume<G: Guest>(driver: *mut (), pc: u32) -> u32 {
    // SAFETY: the caller's promise.
    unsafe { &mut *driver.cast::<Driver<G>>() }.serve(pc)
}

/// # Safety
///
/// As for [`resume`].
unsafe extern "C" fn hook<G: Guest, const TASK: usize>(
    driver: *mut (),
    site: Site,
    a: u64,
    b: u64,
    c: u64,
    clock: u32,
) {
    // SAFETY: the caller's promise.
    let driver = unsafe { &mut *driver.cast::<Driver<G>>() };
    if !driver.hook_call(site, clock).run_plainly(Task::ALL[TASK], a, b) {
        hook_in_full::<G, TASK>(driver, site, a, b, c, clock);
    }
}

/// Apart, so that the usual path of a hook has few registers to save.
#[inline(never)]
fn hook_in_full<G: Guest, const TASK: usize>(
    driver: &mut Driver<G>,
    site: Site,
    a: u64,
    b: u64,
    c: u64,
    clock: u32,
) {
    driver.hook_call(site, clock).run(Task::ALL[TASK], [a, b, c]);
    if Task::ALL[TASK] == Task::Record {
        driver.after_records(site, clock);
    }
}
