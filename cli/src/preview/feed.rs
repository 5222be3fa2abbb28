//! The latest message on each topic. A page that falls behind skips to the latest.

use std::collections::BTreeMap;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

use serde_json::Value;

/// The script listens for these by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Labels,
    Counts,
    LayoutMistake,
    CatalogueMistake,
}

#[derive(Default)]
pub struct Feed {
    board: Mutex<Board>,
    posted: Condvar,
}

#[derive(Default)]
struct Board {
    posts: u64,
    /// Each topic's last post: its number, and its text as a server-sent event.
    latest: BTreeMap<Topic, (u64, Arc<str>)>,
}

impl Feed {
    pub fn post(&self, topic: Topic, message: &Value) {
        let event = format!("event: {topic:?}\ndata: {message}\n\n").into();
        let mut board = self.board.lock().unwrap_or_else(PoisonError::into_inner);
        board.posts += 1;
        let number = board.posts;
        board.latest.insert(topic, (number, event));
        self.posted.notify_all();
    }

    /// The events after the first `seen` posts, waiting up to `patience` for one.
    pub fn news(&self, seen: &mut u64, patience: Duration) -> Vec<Arc<str>> {
        let board = self.board.lock().unwrap_or_else(PoisonError::into_inner);
        let (board, _) = (self.posted)
            .wait_timeout_while(board, patience, |board| board.posts == *seen)
            .unwrap_or_else(PoisonError::into_inner);
        let fresh = board.latest.values().filter(|(number, _)| number > seen);
        let events = fresh.map(|(_, event)| Arc::clone(event)).collect();
        *seen = board.posts;
        events
    }
}
