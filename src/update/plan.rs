//! The planner: pure, so that every rule can be tested without a bus.

use super::{History, Policy, Reason, RefreshKind};
use crate::graphics::Inks;
use crate::{ErrorKind, Panel, Waveform};

/// What the controller's two memories hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RamState {
    /// Nothing that can be relied on.
    Lost,
    /// Both planes of the picture on the glass.
    Color,
    /// The black plane of the picture on the glass, in both.
    Mono,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Facts {
    pub history: History,
    pub ram: RamState,
    /// The planes that differ from the glass.
    pub changed: Inks,
    /// The new picture has red where a fast refresh would drive it.
    pub red_in_the_way: bool,
    /// The picture on the glass can be drawn again.
    pub has_previous: bool,
    pub full_requested: bool,
    pub now: Option<u32>,
    pub celsius: Option<i8>,
    pub forced_celsius: Option<i8>,
}

impl Facts {
    fn is_cold(&self, policy: &Policy) -> bool {
        let is_low = |celsius: Option<i8>| celsius.is_some_and(|it| it < policy.cold_below);
        is_low(self.celsius) || is_low(self.forced_celsius)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Plan {
    pub kind: RefreshKind,
    pub reason: Reason,
    /// Only one window round the changes is driven.
    pub in_window: bool,
    pub is_quick: bool,
}

impl Plan {
    /// Whether the refresh is for the panel's sake rather than for a change.
    pub fn is_maintenance(self) -> bool {
        matches!(
            self.reason,
            Reason::Due | Reason::Requested | Reason::Ghosting
        )
    }
}

pub(crate) fn plan(panel: &Panel, policy: &Policy, facts: &Facts) -> Result<Plan, ErrorKind> {
    let plan = choose(panel, policy, facts);
    if plan.kind == RefreshKind::None {
        return Ok(plan);
    }
    if let Some(celsius) = facts
        .celsius
        .filter(|celsius| !policy.celsius(panel).contains(celsius))
    {
        return Err(ErrorKind::Temperature { celsius });
    }
    // A clock that went backwards must not hold a price back.
    let rested_s = facts
        .now
        .zip(facts.history.updated_at)
        .and_then(|(now, then)| now.checked_sub(then));
    match rested_s.map_or(0, |rested_s| {
        policy.min_interval_s(panel).saturating_sub(rested_s)
    }) {
        0 => Ok(plan),
        wait_s => Err(ErrorKind::TooSoon { wait_s }),
    }
}

fn choose(panel: &Panel, policy: &Policy, facts: &Facts) -> Plan {
    let may_be_quick = policy.quick && panel.quick_refresh().is_some() && !facts.is_cold(policy);
    let planned = |kind, reason, in_window: bool| Plan {
        kind,
        reason,
        in_window,
        is_quick: may_be_quick && kind == RefreshKind::Full && !in_window,
    };
    let whole = |kind, reason| planned(kind, reason, false);
    if facts.history.glass.is_none() {
        return whole(RefreshKind::Full, Reason::GlassUnknown);
    } else if facts.full_requested {
        return whole(RefreshKind::Full, Reason::Requested);
    } else if is_due(policy, facts) {
        return whole(RefreshKind::Full, Reason::Due);
    } else if !facts.changed.black && !facts.changed.red {
        return whole(RefreshKind::None, Reason::Unchanged);
    }
    let (kind, reason, in_window) = match fast_waveform(panel, policy, facts) {
        Ok(fast) => (RefreshKind::Fast, Reason::BlackChanged, fast.is_in_window()),
        Err(reason) => {
            let full = panel.full_refresh();
            let is_first = full.needs_full_first && facts.ram == RamState::Lost;
            (
                RefreshKind::Full,
                reason,
                policy.allows_window(full) && !is_first,
            )
        }
    };
    let is_partial = kind == RefreshKind::Fast || in_window;
    if is_partial && facts.history.partial_refreshes >= policy.full_after {
        return whole(RefreshKind::Full, Reason::Ghosting);
    }
    planned(kind, reason, in_window)
}

fn is_due(policy: &Policy, facts: &Facts) -> bool {
    let Some((now, period)) = facts.now.zip(policy.refresh_every_s) else {
        return false;
    };
    let age = facts
        .history
        .whole_refresh_at
        .and_then(|then| now.checked_sub(then));
    age.is_none_or(|age| age >= period)
}

fn fast_waveform<'a>(
    panel: &'a Panel,
    policy: &Policy,
    facts: &Facts,
) -> Result<&'a Waveform, Reason> {
    let fast = panel.fast_refresh().ok_or(Reason::NoFastRefresh)?;
    if !policy.allows(fast) {
        Err(Reason::FastNotAllowed)
    } else if facts.changed.red || facts.red_in_the_way {
        Err(Reason::Red)
    } else if facts.is_cold(policy) && !panel.protocol().follows_temperature(&panel.mount, fast) {
        Err(Reason::Cold)
    } else if fast.needs_full_first && facts.ram == RamState::Lost {
        Err(Reason::FirstAfterReset)
    } else if !fast.ignores_old_image && facts.ram != RamState::Mono && !facts.has_previous {
        Err(Reason::OldImageUnknown)
    } else {
        Ok(fast)
    }
}

#[cfg(test)]
mod tests {
    use super::{Reason::*, RefreshKind::*, *};
    use crate::panels::*;
    use crate::update::Fingerprint;

    const DAY: u32 = 24 * 60 * 60;
    const NOTHING: Inks = Inks {
        black: false,
        red: false,
    };

    /// A black change, an hour after a full refresh, with the controller awake.
    const ROUTINE: Facts = Facts {
        history: History {
            glass: Some(Fingerprint([1, 0])),
            partial_refreshes: 0,
            whole_refresh_at: Some(1000),
            updated_at: Some(1000),
        },
        ram: RamState::Mono,
        changed: Inks::of_plane(0),
        red_in_the_way: false,
        has_previous: false,
        full_requested: false,
        now: Some(4600),
        celsius: Some(20),
        forced_celsius: Option::None,
    };

    fn decide(panel: &Panel, policy: Policy, facts: Facts) -> (RefreshKind, Reason, bool) {
        let plan = plan(panel, &policy, &facts).unwrap();
        (plan.kind, plan.reason, plan.in_window)
    }

    fn after(partial_refreshes: u16) -> Facts {
        Facts {
            history: History {
                partial_refreshes,
                ..ROUTINE.history
            },
            ..ROUTINE
        }
    }

    #[test]
    fn a_black_and_white_panel_is_fast_unless_something_stands_against_it() {
        let asleep = Facts {
            ram: RamState::Lost,
            ..ROUTINE
        };
        for (facts, kind, reason) in [
            (ROUTINE, Fast, BlackChanged),
            (
                Facts {
                    changed: NOTHING,
                    ..ROUTINE
                },
                None,
                Unchanged,
            ),
            (
                Facts {
                    history: History::default(),
                    ..ROUTINE
                },
                Full,
                GlassUnknown,
            ),
            (
                Facts {
                    full_requested: true,
                    changed: NOTHING,
                    ..ROUTINE
                },
                Full,
                Requested,
            ),
            (
                Facts {
                    now: Some(999 + DAY),
                    changed: NOTHING,
                    ..ROUTINE
                },
                None,
                Unchanged,
            ),
            (
                Facts {
                    now: Some(1000 + DAY),
                    changed: NOTHING,
                    ..ROUTINE
                },
                Full,
                Due,
            ),
            (
                Facts {
                    now: Some(999),
                    ..ROUTINE
                },
                Full,
                Due,
            ),
            (
                Facts {
                    now: Option::None,
                    ..ROUTINE
                },
                Fast,
                BlackChanged,
            ),
            (after(4), Fast, BlackChanged),
            (after(5), Full, Ghosting),
            (asleep, Full, OldImageUnknown),
            (
                Facts {
                    has_previous: true,
                    ..asleep
                },
                Fast,
                BlackChanged,
            ),
        ] {
            assert_eq!(
                decide(&GDEW0102T4, Policy::new(), facts),
                (kind, reason, false),
                "{facts:?}"
            );
        }
        let facts = Facts {
            has_previous: true,
            ..asleep
        };
        assert_eq!(
            decide(&GDEW0371W7, Policy::new(), facts),
            (Full, FirstAfterReset, false)
        );
        assert_eq!(
            decide(&GDEW0102T4, Policy::new().with_fast(false), ROUTINE),
            (Full, FastNotAllowed, false)
        );
    }

    #[test]
    fn a_red_panel_is_fast_only_when_asked_and_away_from_red() {
        let asked = Policy::new().with_fast(true);
        assert_eq!(
            decide(&GDEH0213Z19, Policy::new(), ROUTINE),
            (Full, FastNotAllowed, false)
        );
        assert_eq!(
            decide(&GDEH0213Z19, asked, ROUTINE),
            (Fast, BlackChanged, true)
        );
        assert_eq!(
            decide(&GDEH042Z96, asked, ROUTINE),
            (Full, NoFastRefresh, false)
        );
        for facts in [
            Facts {
                changed: Inks::BOTH,
                ..ROUTINE
            },
            Facts {
                red_in_the_way: true,
                ..ROUTINE
            },
        ] {
            assert_eq!(decide(&GDEH0213Z19, asked, facts), (Full, Red, false));
        }
    }

    #[test]
    fn windowed_full_refreshes_count_towards_ghosting() {
        assert_eq!(
            decide(&GDEW0213Z16, Policy::new(), after(4)),
            (Full, NoFastRefresh, true)
        );
        assert_eq!(
            decide(&GDEW0213Z16, Policy::new(), after(5)),
            (Full, Ghosting, false)
        );
    }

    #[test]
    fn rest_and_temperature_refuse_only_what_would_refresh() {
        let refusal = |facts| plan(&GDEW0102T4, &Policy::new(), &facts).err();
        assert_eq!(
            refusal(Facts {
                now: Some(1179),
                ..ROUTINE
            }),
            Some(ErrorKind::TooSoon { wait_s: 1 })
        );
        assert_eq!(
            refusal(Facts {
                now: Some(1180),
                ..ROUTINE
            }),
            Option::None
        );
        assert_eq!(
            refusal(Facts {
                celsius: Some(-1),
                ..ROUTINE
            }),
            Some(ErrorKind::Temperature { celsius: -1 })
        );
        assert_eq!(
            refusal(Facts {
                celsius: Some(50),
                ..ROUTINE
            }),
            Option::None
        );
        assert_eq!(
            refusal(Facts {
                now: Some(1001),
                celsius: Some(-9),
                changed: NOTHING,
                ..ROUTINE
            }),
            Option::None
        );
    }
}
