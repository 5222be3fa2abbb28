//! What a lenient replay lets pass, and what it still refuses.

use shelfink::Color;
use shelfink_simulator::{Trace, replay, replay_leniently};

use crate::host::*;

/// Steps as in [`Host::run`], with `10:aa*9` for repeated data.
fn trace(script: &str) -> Trace {
    let line = |step: &str| match step.split_once('*') {
        _ if step == "reset" || step == "wait" => format!("{step}\n"),
        Some((start, times)) => format!(
            "0 {} {}\n",
            &start[..2],
            start[3..].repeat(times.parse().unwrap())
        ),
        None => format!("0 {}\n", step.replace(':', " ")),
    };
    let text: String = script.split_whitespace().map(line).collect();
    text.parse().unwrap()
}

const SMALL: (&str, &str) = ("GDEM0097F51", "reset 61:005800b8 e9:01 04 wait");
const TALL: (&str, &str) = ("GDEM0397F81", "reset 61:032002a8 e9:01 04 wait");
const SSD1680: (&str, &str) = ("GDEY027T91", "reset 18:80 24:00*6512 22:f7 11:03");
const SSD1677: (&str, &str) = ("GDEM133T91", "reset 18:80 24:00*81600 22:f7 11:03");

#[test]
fn a_liberty_is_named_and_leaves_the_picture_but_fails_a_strict_replay() {
    for ((name, start), script, line, words) in [
        (SMALL, "10:00*4048 12:01", 7, "with 01"),
        (SMALL, "10:00*4048 12", 7, "lacks its data"),
        (
            SMALL,
            "10:00*4048 12:00 wait 02 wait 07:a5",
            9,
            "lacks its data",
        ),
        (
            SMALL,
            "10:00*4048 12:00 wait 02:00 07:a5",
            10,
            "does not wait",
        ),
        (SMALL, "10:00*4048 12:00 wait 07:a5", 9, "still on"),
        (SMALL, "10:00*8096 12:00", 6, "twice"),
        (TALL, "10:00*96000 12:00", 6, "more rows"),
        (SSD1680, "12 18:80 22:f7 20", 7, "no wait"),
        (SSD1680, "20 wait 10:11", 8, "sleep mode"),
        (SSD1677, "20 wait 10:01", 8, "sleep mode"),
        (SSD1677, "1a:5a 22:d7 20", 6, "second byte"),
    ] {
        let trace = trace(&format!("{start} {script}"));
        let (panel, liberties) = replay_leniently(model(name), &trace).unwrap();
        assert!(
            panel.glass().pixels().all(|pixel| pixel == Color::Black),
            "{script}"
        );
        assert_eq!(liberties.len(), 1, "{script}");
        assert_eq!(liberties[0].line(), line, "{script}");
        assert!(liberties[0].to_string().contains(words), "{script}");
        assert_eq!(replay(model(name), &trace).unwrap_err().line(), line);
    }
}

#[test]
fn a_bare_refresh_that_is_waited_for_is_not_taken_as_cut_off() {
    for (rest, refreshes) in [("wait reset", 1), ("reset", 0)] {
        let trace = trace(&format!("{} 10:00*4048 12 {rest}", SMALL.1));
        let (panel, _) = replay_leniently(model(SMALL.0), &trace).unwrap();
        assert_eq!(panel.counters().refreshes.len(), refreshes);
    }
}

#[test]
fn what_only_resembles_a_liberty_is_refused() {
    for ((name, start), script) in [
        (SMALL, "10:00*4048 12:02"),
        (SMALL, "10:00*4048 12:00 07:a5"),
        (SMALL, "10:00*4049"),
        (SMALL, "10:00*4047"),
        (SMALL, "12"),
        (SMALL, "91"),
        (TALL, "10:00*95800"),
        (SSD1680, "20 10:01"),
        (SSD1680, "22:c0 20 11:03"),
        (SSD1680, "10:02"),
        ((Z96, "reset"), "12 11:03"),
        ((Z19, "reset"), "04 wait 07:a5"),
    ] {
        let trace = trace(&format!("{start} {script}"));
        assert!(replay_leniently(model(name), &trace).is_err(), "{script}");
    }
}

#[test]
fn a_first_refresh_that_a_false_temperature_makes_fast_finds_its_old_plane_on_the_glass() {
    let trace = trace("reset 00:1f 50:2907 e0:02 e5:6e 04 wait 10:cc*38880 13:f0*38880 12");
    let (panel, liberties) = replay_leniently(model("GDEQ0583T31"), &trace).unwrap();
    assert_eq!(panel.glass().row_bits(9).unwrap().0, [0x0f; 81]);
    assert_eq!((liberties.len(), liberties[0].line()), (1, 10));
    assert_ne!(
        replay(model("GDEQ0583T31"), &trace).unwrap().glass(),
        panel.glass()
    );
}

/// The first release's driver sent this after deep sleep.
#[test]
fn a_stored_trace_that_loads_mode_2_without_a_temperature_still_plays() {
    let (panel, stored) = (model("GDEY042T81"), trace("reset 18:80 22:dc 20"));
    assert_eq!(
        replay(panel, &stored).unwrap().counters().refreshes.len(),
        1
    );
    assert_eq!(replay_leniently(panel, &stored).unwrap().1[0].line(), 4);
    assert!(replay_leniently(panel, &trace("reset 18:80 22:d7 20")).is_err());
}
