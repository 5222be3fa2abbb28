//! Tags on shelves read these bytes, and keep them in flash. They must never change.

use shelfink::RefreshKind;
use shelfink_messages::serial::frame;
use shelfink_messages::{
    LayoutChoice, LayoutId, Listing, Message, MessageError, Piece, PriceChange, Progress, Reply,
};
use shelfink_widgets::{Quantity, Unit};

use crate::{encode, everything, milk};

fn bytes(hex: &str) -> Vec<u8> {
    let digits = hex.replace([' ', '\n'], "");
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
    (0..digits.len()).step_by(2).map(byte).collect()
}

fn layout() -> LayoutId {
    LayoutId::of(b"123456789").unwrap()
}

#[test]
fn messages() {
    let whole = Listing::new(300, everything(), "de-DE").with_layout(LayoutChoice::Sent(layout()));
    let price = PriceChange::new(301, &everything()).unwrap();
    let piece = Piece::of(b"123456789", 2, 3).unwrap();
    for (message, hex) in [
        (
            Message::Product(whole),
            "10 ac02 0564652d4445 02 09 839206e3
             45555202 054bc3a47365 fe3f 8cd0d482dfde16 017d0202 00640001 01010001 19
             0142 0153 0155 014f 014e 0143 0e73636f72653d613d620a6e3d330a
             930a 0f db0b af09 03b817 47c86abf",
        ),
        (
            Message::Price(price),
            "11 ad02 afcd8ec6 930a 0f db0b af09 03b817 9629bd1f",
        ),
        (Message::Piece(piece), "12 09 839206e3 02 333435 a7597b4b"),
    ] {
        assert_eq!(encode(message), bytes(hex));
        assert_eq!(Message::decode(&bytes(hex)), Ok(message));
    }
}

#[test]
fn replies() {
    let taken = |progress| Reply::Taken {
        sequence: 7,
        progress,
    };
    let refused = |cause| Reply::Refused {
        sequence: Some(7),
        cause,
    };
    for (reply, hex) in [
        (
            Reply::Received {
                layout: layout(),
                bytes: 5,
            },
            "18 09 839206e3 05",
        ),
        (taken(Progress::Stored), "19 07 00 00"),
        (taken(Progress::Shown(RefreshKind::None)), "19 07 01 00"),
        (taken(Progress::Shown(RefreshKind::Fast)), "19 07 01 01"),
        (taken(Progress::Shown(RefreshKind::Full)), "19 07 01 02"),
        (taken(Progress::Waiting(180)), "19 07 02 b401"),
        (taken(Progress::Failed(10)), "19 07 03 0a"),
        (refused(MessageError::Damaged), "1a 0107 00 00"),
        (refused(MessageError::NewerVersion), "1a 0107 01 00"),
        (refused(MessageError::TooLong), "1a 0107 02 00"),
        (refused(MessageError::Inexpressible), "1a 0107 03 00"),
        (refused(MessageError::Outdated { held: 9 }), "1a 0107 04 09"),
        (refused(MessageError::OtherProduct), "1a 0107 05 00"),
        (refused(MessageError::UnknownLocale), "1a 0107 06 00"),
        (refused(MessageError::UnknownLayout), "1a 0107 07 00"),
        (
            refused(MessageError::LayoutTooLarge { most_bytes: 8192 }),
            "1a 0107 08 8040",
        ),
        (refused(MessageError::BadLayout), "1a 0107 09 00"),
        (refused(MessageError::DoesNotFit), "1a 0107 0a 00"),
        (refused(MessageError::Storage), "1a 0107 0b 00"),
    ] {
        let mut buffer = [0; _];
        let encoded = reply.encode(&mut buffer);
        assert_eq!(encoded[..encoded.len() - 4], bytes(hex));
        assert_eq!(Reply::decode(encoded), Ok(reply));
    }
}

#[test]
fn unit_codes() {
    let names = "Gram Kilogram Millilitre Centilitre Litre Metre SquareMetre Item Ounce Pound \
                 FluidOunce Decilitre CubicMetre Pint Quart Gallon ImperialFluidOunce ImperialPint \
                 ImperialQuart ImperialGallon";
    for (code, name) in names.split(' ').enumerate() {
        let unit = *Unit::ALL
            .iter()
            .find(|unit| format!("{unit:?}") == name)
            .unwrap();
        let product = milk(1).with_quantity(Quantity::new(1, unit));
        let bytes = encode(Message::Product(Listing::new(1, product, "en")));
        // After it come the amount and packs, the prices and the checksum.
        assert_eq!(usize::from(bytes[bytes.len() - 10]), code, "{name}");
    }
}

#[test]
fn frames() {
    let framed: Vec<u8> = frame(&bytes("00 0a 0d c0 c1 ff")).collect();
    assert_eq!(framed, bytes("c0 00 c12a c12d c1e0 c1e1 ff 0a"));
}
