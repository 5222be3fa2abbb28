use super::Desk;

/// The exit status, and all that is printed, with runs of spaces made one.
fn search(words: &str) -> (i32, String) {
    let output = Desk::with("")
        .command(&format!("panels {words}"))
        .output()
        .unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    let words: Vec<_> = text.split(' ').filter(|word| !word.is_empty()).collect();
    (output.status.code().unwrap(), words.join(" "))
}

#[test]
fn a_product_name_that_fits_several_panels_is_called_ambiguous() {
    let (status, text) = search("waveshare 2.9");
    assert_eq!(status, 0);
    for expected in [
        "Waveshare 2.9\" V2 GDEM029T94_V2 a source names the glass\n",
        "Waveshare 2.9\" V1 GDEH029A1 (not supported) or GDEW029T5 ",
        "`waveshare 2.9` is ambiguous",
        "GDEH029A1 is not supported: its SSD1608",
        "\nGDEM029T94_V2 SSD1680 128x296 ",
    ] {
        assert!(text.contains(expected), "{expected} in {text}");
    }
    assert!(!text.contains("WeAct") && !text.contains("2.13"), "{text}");
    assert!(search("seeed xiao").1.contains("GDEY075T7"));
    assert!(
        search("lilygo t-echo")
            .1
            .contains("ambiguous: it fits 2 panels")
    );
}

#[test]
fn enough_words_find_one_panel() {
    for (words, panel) in [
        ("Waveshare 2.9inch e-Paper V2", "GDEM029T94_V2"),
        ("weact 2.13\" red", "GDEY0213Z98"),
        ("t94-v2", "GDEM029T94_V2"),
        ("uc8253 416x240", "GDEY037T03"),
        ("2.9 yellow ssd1680", "GDEM029C90-YELLOW"),
    ] {
        let (_, text) = search(words);
        let rows: Vec<_> = text.lines().filter(|line| line.contains(" µm ")).collect();
        assert!(
            rows.len() == 1 && rows[0].starts_with(panel),
            "{words}: {text}"
        );
        assert!(!text.contains("ambiguous"), "{text}");
    }
}

#[test]
fn a_panel_that_is_left_out_or_unknown_is_said_to_be() {
    let expected = "GDEW1248T3 is not supported: it is driven by four chips.\n";
    assert_eq!(search("gdew1248t3"), (0, expected.into()));
    let (status, text) = search("waveshare 9.9");
    assert!(
        status == 2 && text.contains("no panel or product fits `waveshare 9.9`"),
        "{text}"
    );
}
