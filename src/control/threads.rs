//! Sharing work among the threads of a call.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use super::Control;
use crate::error::{ErrorKind, Result};

/// Less work than this, in nanoseconds, does not pay for starting a thread.
const WORTH_A_THREAD: usize = 200_000;

/// Less work than this does not pay for handing it to a thread that is already running.
const WORTH_A_SHARE: usize = 15_000;

/// More threads than this are never started, whatever the caller asks for.
const MAX_THREADS: usize = 256;

impl Control {
    /// How many threads should share work of about this many nanoseconds. Starts any that are missing.
    pub(crate) fn threads_for(&self, nanoseconds: usize) -> usize {
        if self.threads.get() == 1 {
            return 1;
        }
        let mut pool = self.pool.borrow_mut();
        let useful = (nanoseconds / WORTH_A_THREAD).min(MAX_THREADS);
        if useful > 1 && self.threads.get() == 0 {
            self.threads.set(thread::available_parallelism().map_or(1, usize::from));
        }
        while pool.len() + 1 < useful.min(self.threads.get()) {
            let has_room = pool.len() + 1 < self.call.memory.room_for_threads();
            let number = pool.len() + 1;
            if !(has_room && pool.spawn(Self::join(Arc::clone(&self.call), number, 1))) {
                self.threads.set(pool.len() + 1);
            }
        }
        (nanoseconds / WORTH_A_SHARE).clamp(1, pool.len() + 1)
    }

    /// Runs the tasks `0..count`, which take about this many nanoseconds in all, and returns their
    /// results in order. The caller's thread takes part, and does it all if no other can start.
    pub(crate) fn map<T: Send>(
        &self,
        count: usize,
        nanoseconds: usize,
        task: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let threads = if count < 2 { 1 } else { self.threads_for(nanoseconds).min(count) };
        if threads == 1 {
            return (0..count).map(|index| task(index, self)).collect();
        }
        let results: Vec<_> = (0..count).map(|_| std::sync::Mutex::new(None)).collect();
        self.share(count, threads, &|index, control| {
            let result = task(index, control)?;
            *results[index].lock().expect("each task has its own lock") = Some(result);
            Ok(())
        })?;
        Ok(results.into_iter().filter_map(|result| result.into_inner().ok().flatten()).collect())
    }

    fn share(
        &self,
        count: usize,
        threads: usize,
        task: &(dyn Fn(usize, &Control) -> Result<()> + Sync),
    ) -> Result<()> {
        let next = AtomicUsize::new(0);
        let work = |control: &Control| loop {
            let index = next.fetch_add(1, Relaxed);
            if index >= count {
                return Ok(());
            }
            task(index, control).inspect_err(|_| control.call.stopped.store(true, Relaxed))?;
        };
        let allowed = self.threads.replace(1);
        let outcomes = self.pool.borrow().run(threads - 1, &work, self);
        self.threads.set(allowed);
        // A thread that was only stopped by another's failure must not hide that failure.
        let errors = outcomes.into_iter().filter_map(Result::err);
        errors.min_by_key(|error| error.kind() == ErrorKind::Cancelled).map_or(Ok(()), Err)
    }
}

#[cfg(test)]
mod tests {
    use crate::api::Computation;
    use crate::control::spread;
    use crate::{Ideal, Options};

    #[test]
    fn threads_change_no_result_on_work_that_is_shared_out() {
        for (nvars, p) in [(9, (1u64 << 61) - 1), (5, 0)] {
            let names: Vec<String> = (0..nvars).map(|i| format!("x{i}")).collect();
            let square = |i: usize| {
                let form = (0..nvars)
                    .map(|j| format!("{}*x{j}", 1 + spread((nvars * i + j + 1) as u64, 99)));
                format!(
                    "({} + {i})^2 + x{i}*x{} - 1",
                    form.collect::<Vec<_>>().join("+"),
                    (i + 1) % nvars
                )
            };
            let generators: Vec<String> = (0..nvars).map(square).collect();
            let ideal = Ideal::parse(format!("{}\n{p}\n{}", names.join(","), generators.join(",")))
                .unwrap();
            let on = |threads: usize| {
                let options =
                    Options::new().threads(threads).seed(threads as u64).cheap_proofs(false);
                let control = options.control_for(&ideal);
                let basis = Computation::new(&ideal, &options, &control).standard().unwrap();
                assert!(basis.dimension() > 1 << (nvars - 1));
                assert_eq!(control.pool.borrow().len() > 0, threads > 1, "{nvars} variables");
                (
                    basis.order_ideal().clone(),
                    (0..).map_while(|i| basis.tail(i)).collect::<Vec<_>>(),
                )
            };
            assert!(on(1) == on(4));
        }
    }
}
