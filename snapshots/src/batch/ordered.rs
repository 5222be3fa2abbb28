//! A parallel map that keeps the order, and only a little work in flight.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::sync::mpsc::{Sender, channel};
use std::thread;

/// Enough items to make the hand-over cheap.
const CHUNK: usize = 16;
const CHUNKS_PER_THREAD: usize = 4;

/// Runs `work` on all cores, and `consume` on this thread in the order of `items`.
pub(super) fn map_in_order<T: Send, U: Send, E>(
    mut items: impl Iterator<Item = T>,
    work: impl Fn(T) -> U + Sync,
    mut consume: impl FnMut(U) -> Result<(), E>,
) -> Result<(), E> {
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let (jobs, queue) = channel::<(Vec<T>, Sender<Vec<U>>)>();
    let queue = Mutex::new(queue);
    let next_job = || queue.lock().ok()?.recv().ok();

    thread::scope(|scope| {
        // Moved in, so that leaving the scope closes the queue and ends the workers.
        let jobs = jobs;
        for _ in 0..threads {
            scope.spawn(|| {
                while let Some((chunk, answer)) = next_job() {
                    // Nobody listens once `consume` has failed.
                    let _ = answer.send(chunk.into_iter().map(&work).collect());
                }
            });
        }
        let mut pending = VecDeque::new();
        loop {
            while pending.len() < threads * CHUNKS_PER_THREAD {
                let chunk: Vec<_> = items.by_ref().take(CHUNK).collect();
                let (answer, results) = channel();
                if chunk.is_empty() || jobs.send((chunk, answer)).is_err() {
                    break;
                }
                pending.push_back(results);
            }
            // With no answer, `work` has panicked, and the scope passes that on.
            match pending.pop_front().and_then(|results| results.recv().ok()) {
                Some(results) => results.into_iter().try_for_each(&mut consume)?,
                None => return Ok(()),
            }
        }
    })
}
