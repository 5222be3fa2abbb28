//! Recording, the text form, and replay.

use std::time::Duration;

use embedded_hal::spi::SpiDevice;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use shelfink::Color;
use shelfink_simulator::{SimulatedPanel, Trace, Violation, replay};

use crate::host::*;

fn recording(name: &str) -> Host {
    Host::on(SimulatedPanel::new(model(name)).with_trace())
}

fn replay_error(name: &str, text: &str) -> (usize, Violation) {
    let error = replay(model(name), &text.parse().unwrap()).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with(&format!("line {}: ", error.line()))
    );
    (error.line(), error.violation())
}

#[test]
fn a_recording_has_one_event_a_line() {
    let host = recording(Z19);
    host.panel.comment("row 2\nmilk");
    host.run("reset 04 wait wait 61:68");
    host.panel.spi().write(&[0x00, 0xd4]).unwrap();
    host.read::<1>("40");
    let text = "# row 2\n# milk\nreset\n0 04\nwait\n0 61 6800d4\n0 40\n";
    assert_eq!(host.panel.take_trace().to_string(), text);
    assert!(host.panel.take_trace().is_empty());
    assert!(Host::started(Z19).panel.take_trace().is_empty());
}

#[test]
fn sleeping_through_busy_is_recorded_as_a_wait() {
    let host = recording(Z96);
    host.run("reset 12");
    host.panel.advance(Duration::from_millis(10));
    let text = host.panel.take_trace().to_string();
    assert_eq!(text, "reset\n0 12\nwait\n");
}

#[test]
fn data_that_alternates_between_chips_joins_each_chips_command() {
    let host = recording(T41);
    host.run("reset 60:22 61:02a8");
    for (select, byte) in [("@1", 0x01), ("@0", 0x00), ("@01", 0xe0)] {
        host.run(select);
        host.panel.spi().write(&[byte]).unwrap();
    }
    let text = "reset\n01 60 22\n0 61 02a800e0\n1 61 02a801e0\n";
    assert_eq!(host.panel.take_trace().to_string(), text);
}

#[test]
fn a_panel_replays_its_own_recording_to_the_same_glass() {
    for model in [Z19, Z96, T41].map(model) {
        let host = recording(model.name()).start();
        let start = host.panel.take_trace();
        host.try_show(Picture::for_model(model)).unwrap();
        let text = format!("{start}{}", host.panel.take_trace());
        let replayed = replay(model, &text.parse().unwrap()).unwrap();
        assert_eq!(replayed.glass(), host.panel.glass());
        let (ours, theirs) = (host.panel.counters(), replayed.counters());
        assert_eq!(theirs.refreshes, ours.refreshes);
        assert_eq!(theirs.spi_bytes, ours.spi_bytes);
    }
}

/// Traces are stored, so this text must replay in every later release.
#[test]
fn a_stored_trace_still_opens() {
    let text = format!(
        "\u{feff}#row 2\r\n\r\n  reset\r\nwait\n0\t00 5F\n0 2a 00 00\n0 04\nwait\n0 13 {}\n0 12",
        "0f".repeat(1_280)
    );
    let glass = replay(model(T4), &text.parse().unwrap()).unwrap().glass();
    let stripes = [[Color::Black; 4], [Color::White; 4]]
        .concat()
        .repeat(1_280);
    assert!(glass.pixels().eq(stripes));
}

#[test]
fn replay_names_the_line_of_a_violation() {
    let busy = Violation::Busy { command: 0x12 };
    assert_eq!(replay_error(Z19, "# one\n\nreset\n0 04\n0 12"), (5, busy));
    assert_eq!(replay_error(Z19, "0 04"), (1, Violation::NotReset));
    let absent = Violation::NoChipSelected;
    assert_eq!(replay_error(Z19, "reset\n01 04"), (2, absent));
    let endless = Violation::WaitWhileAsleep;
    assert_eq!(replay_error(Z96, "reset\n0 10 01\nwait"), (3, endless));
}

#[test]
fn replay_blames_short_data_on_its_own_line_unless_a_reset_cut_it_off() {
    for rest in ["", "wait\n0 04"] {
        let (line, violation) = replay_error(Z19, &format!("reset\n0 61 68\n{rest}"));
        assert!(line == 2 && matches!(violation, Violation::ShortData { .. }));
    }
    let cut_off = "reset\n0 61 02\n1 61 02\n# power cut\nreset"
        .parse()
        .unwrap();
    assert!(replay(model(T41), &cut_off).is_ok());
}

#[test]
fn bad_text_is_an_error_that_names_its_line() {
    let long = "#".repeat(Trace::MAX_LINE_BYTES + 1);
    for (line, why) in [
        ("2 04", "chip select"),
        ("reset now", "alone"),
        ("0", "command"),
        ("0 004", "command"),
        ("0 +4", "command"),
        ("0 61 680", "pairs of hex digits"),
        ("0 61 6é", "pairs of hex digits"),
        (&long, "longer than"),
    ] {
        let error = format!("reset\n\n{line}").parse::<Trace>().unwrap_err();
        let message = error.to_string();
        assert!(
            message.starts_with("line 3: ") && message.contains(why),
            "{message}"
        );
    }
}

#[test]
fn a_trace_past_the_line_limit_is_refused() {
    let error = "\n"
        .repeat(Trace::MAX_LINES + 1)
        .parse::<Trace>()
        .unwrap_err();
    assert_eq!(error.line(), Trace::MAX_LINES + 1);
}

/// Commands that set state, with parameters that are often valid and often extreme.
fn steps() -> impl Strategy<Value = Vec<String>> {
    let byte = "(00|01|03|07|0f|1f|80|bf|ff|[0-9a-f]{2})";
    let step = prop_oneof![
        8 => prop::string::string_regex(&format!("(00|11|21|22|30|3c|4e|50|e0|e5|1a):{byte}")).unwrap(),
        4 => prop::string::string_regex(&format!("(01|44|45|4f|61|90):{byte}{{2,9}}")).unwrap(),
        3 => prop::string::string_regex(&format!("2[0-5]:{byte}{{42}}|32:{byte}{{70}}|32:{byte}{{153}}")).unwrap(),
        3 => prop::string::string_regex(&format!("(10|13|24|26):{byte}{{0,60}}")).unwrap(),
        2 => "[0-9a-f]{2}",
        8 => "12|20|12|20|17:a5|04|91|92|@0|@1|@01",
    ];
    prop::collection::vec(step, 0..40)
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_text_parses_to_a_stable_trace_or_names_one_of_its_lines(
        text in r"((reset|wait|#\PC{0,6}|(0|1|01)( [0-9a-fA-F]{2}){1,4}|(0 )?\PC{0,3})[ \r]?\n){0,5}",
    ) {
        match text.parse::<Trace>() {
            Ok(trace) => prop_assert_eq!(trace.to_string().parse(), Ok(trace)),
            Err(error) => prop_assert!((1..=text.lines().count()).contains(&error.line())),
        }
    }

    #[test]
    fn any_traffic_replays_as_it_ran_and_a_reset_recovers_from_it(
        model in prop::sample::select(ONE_OF_EACH.map(model).to_vec()),
        steps in steps(),
    ) {
        let host = recording(model.name()).start();
        for step in steps {
            let recorded = host.panel.violations().len();
            let failed = host.try_run(&step).is_err();
            prop_assert_eq!(failed, host.panel.violations().len() > recorded);
            host.panel.advance(Duration::from_secs(1_000_000));
        }
        host.run("reset");
        let violations = host.panel.take_violations();
        let replayed = replay(model, &host.panel.take_trace());
        match replayed {
            Ok(panel) => prop_assert_eq!((panel.glass(), violations), (host.panel.glass(), vec![])),
            Err(error) => prop_assert!(violations.contains(&error.violation())),
        }
        prop_assert_eq!(host.try_run(&start_up(model.name())), Ok(()));
    }
}
