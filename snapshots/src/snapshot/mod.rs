//! Assertions against golden PNGs.

mod comparison;
mod golden;
mod names;
mod subject;
pub(crate) mod usage;

use std::panic::Location;
use std::path::Path;

use shelfink::{Scene, Surface};

use crate::picture::notes_of;
use crate::{Picture, PictureError};
use golden::{Golden, Mode};
use subject::{Subject, Target};

/// Asserts that a picture equals the golden PNG `snapshots/<name>.png` in the calling crate.
///
/// ```no_run
/// use embedded_graphics::{prelude::*, primitives::{Circle, PrimitiveStyle}};
/// use shelfink::{Canvas, Color, Rotation, panels::GDEH0213Z19};
/// use shelfink_snapshots::{Picture, assert_snapshot};
///
/// // A drawable, on a panel or any other surface.
/// let dot = Circle::new(Point::zero(), 40).into_styled(PrimitiveStyle::with_fill(Color::Red));
/// assert_snapshot!("dot", &dot, GDEH0213Z19);
///
/// // A scene, such as a label.
/// let mut scene = |canvas: &mut Canvas| canvas.paint(&dot);
/// assert_snapshot!("portrait/dot", &mut scene, GDEH0213Z19.rotated(Rotation::Deg0));
///
/// // A picture. Any form can name another folder, relative to the crate.
/// let picture = Picture::render(&mut scene, GDEH0213Z19)?;
/// assert_snapshot!("dot", &picture, folder = "tests/golden");
/// # Ok::<(), shelfink_snapshots::PictureError>(())
/// ```
///
/// | The golden | What happens |
/// |---|---|
/// | has the same pixels | The test passes |
/// | differs | It fails, and writes `<name>.new.png` and `<name>.diff.png` |
/// | is missing | It is written; but if `CI` is set, the test fails |
///
/// `shelfink review` shows each new picture, to accept or reject. With `SHELFINK_UPDATE=1` in the
/// environment, all are accepted unseen.
///
/// A name is made of ASCII letters, digits, `-`, `_` and `.`, with `/` between folders. It
/// belongs to one assertion and one picture.
#[macro_export]
macro_rules! assert_snapshot {
    ($name:expr, $picture:expr, folder = $folder:expr $(,)?) => {
        $crate::__private::assert_picture(
            ::std::path::Path::new(::core::env!("CARGO_MANIFEST_DIR")).join($folder),
            $name,
            $picture,
        )
    };
    ($name:expr, $subject:expr, $surface:expr, folder = $folder:expr $(,)?) => {
        $crate::__private::assert_subject(
            ::std::path::Path::new(::core::env!("CARGO_MANIFEST_DIR")).join($folder),
            $name,
            $subject,
            $surface,
        )
    };
    ($name:expr, $picture:expr $(,)?) => {
        $crate::assert_snapshot!($name, $picture, folder = "snapshots")
    };
    ($name:expr, $subject:expr, $surface:expr $(,)?) => {
        $crate::assert_snapshot!($name, $subject, $surface, folder = "snapshots")
    };
}

/// Like [`assert_snapshot!`] on each of several panels, and reports every one that fails.
///
/// ```no_run
/// use shelfink::{Canvas, Color, Rotation, panels::{GDEH0213Z19, GDEY029T94}};
/// use shelfink_snapshots::assert_snapshots;
/// # use embedded_graphics::prelude::*;
/// # let mut label = |canvas: &mut Canvas| canvas.paint(&Pixel(Point::zero(), Color::Red));
///
/// // snapshots/milk/GDEH0213Z19.png and snapshots/milk/GDEY029T94.png
/// assert_snapshots!("milk", &mut label, [GDEH0213Z19, GDEY029T94]);
///
/// // A surface is named for its size, as 104x212.png, unless it is paired with a name.
/// let upright = GDEH0213Z19.rotated(Rotation::Deg0);
/// assert_snapshots!("tea", &mut label, [upright], folder = "tests/golden");
/// assert_snapshots!("rye", &mut label, [("upright", upright), ("wide", GDEY029T94.surface())]);
/// ```
#[macro_export]
macro_rules! assert_snapshots {
    ($name:expr, $subject:expr, $panels:expr, folder = $folder:expr $(,)?) => {
        $crate::__private::assert_on_each(
            ::std::path::Path::new(::core::env!("CARGO_MANIFEST_DIR")).join($folder),
            $name,
            $subject,
            $panels,
        )
    };
    ($name:expr, $subject:expr, $panels:expr $(,)?) => {
        $crate::assert_snapshots!($name, $subject, $panels, folder = "snapshots")
    };
}

#[doc(hidden)]
#[track_caller]
pub fn assert_subject<Kind>(
    folder: impl AsRef<Path>,
    name: impl AsRef<str>,
    mut subject: impl Subject<Kind>,
    surface: impl Into<Surface>,
) {
    let drawn = subject.render(surface.into());
    let complaint = check(folder.as_ref(), name.as_ref(), drawn.as_ref());
    conclude(complaint.as_slice());
}

#[doc(hidden)]
#[track_caller]
pub fn assert_picture(folder: impl AsRef<Path>, name: impl AsRef<str>, picture: &Picture) {
    conclude(check(folder.as_ref(), name.as_ref(), Ok(picture)).as_slice());
}

#[doc(hidden)]
#[track_caller]
pub fn assert_on_each<Kind>(
    folder: impl AsRef<Path>,
    name: impl AsRef<str>,
    mut subject: impl Subject<Kind>,
    targets: impl IntoIterator<Item: Target>,
) {
    let (name, mut complaints) = (name.as_ref(), Vec::new());
    let mut targets = targets.into_iter().peekable();
    assert!(targets.peek().is_some(), "snapshot {name:?} has no panels");
    for target in targets {
        let (own, surface) = target.named();
        let (name, drawn) = (format!("{name}/{own}"), subject.render(surface));
        complaints.extend(check(folder.as_ref(), &name, drawn.as_ref()));
    }
    conclude(&complaints);
}

/// What is wrong with one snapshot.
#[track_caller]
fn check(folder: &Path, name: &str, drawn: Result<&Picture, &PictureError>) -> Option<String> {
    let site = Location::caller();
    let verdict = drawn
        .map_err(|error| format!("cannot be drawn: {error}"))
        .and_then(|picture| {
            let path = names::claim(folder, name, site, picture)?;
            usage::record(folder, name)?;
            Golden::new(path).verify(picture, Mode::from_environment()?)
        });
    Some(format!("snapshot {name:?} {}", verdict.err()?))
}

#[track_caller]
fn conclude(complaints: &[String]) {
    assert!(complaints.is_empty(), "{}", complaints.join("\n\n"));
}

/// Asserts that nothing in a scene is cut, missing or out of specification.
///
/// ```
/// use shelfink::{Canvas, panels::GDEH0213Z19};
///
/// shelfink_snapshots::assert_no_notes(&mut |_: &mut Canvas| (), GDEH0213Z19);
/// ```
///
/// # Panics
///
/// With every note, if there is one.
#[track_caller]
pub fn assert_no_notes(scene: &mut dyn Scene, surface: impl Into<Surface>) {
    assert_no_notes_except(scene, surface, &[]);
}

/// Like [`assert_no_notes`], but accepts these [kinds](shelfink::Note::kind) of note, as
/// [`Batch::ignore`](crate::Batch::ignore) does. A note that is an error always fails.
///
/// ```
/// use shelfink::panels::GDEH0213Z19;
/// use shelfink_widgets::{Barcode, Label};
///
/// let mut label = Label::new(Barcode::new("2001234567893".parse()?));
/// shelfink_snapshots::assert_no_notes_except(&mut label, GDEH0213Z19, &["barcode-below-gs1-size"]);
/// # Ok::<(), shelfink_widgets::GtinError>(())
/// ```
///
/// # Panics
///
/// With every other note, if there is one.
#[track_caller]
pub fn assert_no_notes_except(scene: &mut dyn Scene, surface: impl Into<Surface>, kinds: &[&str]) {
    let surface = surface.into();
    let mut notes = notes_of(scene, surface);
    notes.retain(|note| note.is_error() || !kinds.contains(&note.kind()));
    let lines = notes
        .iter()
        .map(|note| format!("\n  {}: {note}", note.kind()));
    assert!(
        notes.is_empty(),
        "the scene has notes at {}x{}:{}",
        surface.size().width,
        surface.size().height,
        lines.collect::<String>()
    );
}
