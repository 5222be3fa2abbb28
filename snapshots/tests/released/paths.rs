//! The simulator and the catalogue reader by the paths that they were released under.
//!
//! `cargo-semver-checks` cannot see through the re-exports that keep these paths alive.

use std::time::Duration;

use embedded_graphics::prelude::Size;
use embedded_hal::spi::SpiDevice;
use shelfink::Bus;
use shelfink_snapshots::catalogue::{
    Catalogue, CatalogueError, Encoding, Field, Options, Record, Rejection, UnknownName, Warning,
};
use shelfink_snapshots::sim::{
    BusError, BusyPin, ControlPin, Controller, Counters, Delay, Effect, Fault, GeometryError,
    Glass, Model, ParseTraceError, PlanesAfterRefresh, Refresh, RefreshKind, ReplayError,
    SimulatedPanel, Spi, Trace, Violation, replay,
};
use shelfink_widgets::{Currency, Money};

#[test]
fn the_catalogue_reader_is_where_it_was() {
    let encoding: Encoding = "windows-1252".parse().unwrap();
    let options = Options::new().encoding(encoding).currency(Currency::EUR);
    let options = options.column(Field::Price, "VK");
    let file = b"name,VK,quantity\nCr\xe8me,1.89,some\nTea,free,";
    let rows: Vec<Result<Record, Rejection>> =
        Catalogue::from_bytes(file, &options).unwrap().collect();

    let cream = rows[0].as_ref().unwrap();
    assert_eq!(
        (cream.product().name(), cream.product().price()),
        ("Crème", Money::eur(189))
    );
    assert_eq!(
        cream.warnings().first().map(Warning::kind),
        Some("quantity-ignored")
    );
    assert_eq!(rows[1].as_ref().unwrap_err().column(), Some("VK"));

    let unknown: UnknownName = "no such thing".parse::<Field>().unwrap_err();
    assert!(unknown.to_string().contains("no such thing"));
    let empty = Catalogue::from_bytes("name,price", &Options::new());
    assert!(matches!(empty, Err(CatalogueError::Empty)));
}

#[test]
fn the_simulator_is_where_it_was() {
    let sized = |side| Model::new("own", Controller::Ssd1681, Size::new_equal(side));
    let too_large: GeometryError = sized(999).unwrap_err();
    assert!(too_large.to_string().contains("999"));

    let panel =
        SimulatedPanel::new(sized(64).unwrap()).with_planes_after_refresh(PlanesAfterRefresh::Kept);
    let _: Bus<Spi, ControlPin, ControlPin, BusyPin, Delay> = panel.bus();
    panel.inject(0, Fault::FailOnce(Effect::Lost));
    assert_eq!(panel.spi().write(&[0]), Err(BusError::Injected));

    let unreadable: ParseTraceError = "reset\nnonsense".parse::<Trace>().unwrap_err();
    assert_eq!(unreadable.line(), 2);
    let model = Model::named("GDEH0213Z19").unwrap();
    let refused: ReplayError = replay(model, &"0 04".parse().unwrap()).unwrap_err();
    assert_eq!(refused.violation(), Violation::NotReset);

    let trace = include_str!("fixtures/GDEH0213Z19.trace").parse().unwrap();
    let panel = replay(model, &trace).unwrap();
    let (glass, counters): (Glass, Counters) = (panel.glass(), panel.counters());
    let Refresh { kind, duration, .. } = counters.refreshes[0];
    assert_eq!(
        (glass.size(), kind),
        (Size::new(104, 212), RefreshKind::Full)
    );
    assert!(duration > Duration::from_secs(1));
}
