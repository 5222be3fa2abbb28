//! What the compiler refuses, and what it says.

use std::fs;

use shelfink_layouts::{compile, compile_file};

#[test]
fn each_mistake_names_its_line_and_its_remedy() {
    #[rustfmt::skip]
    let mistakes = [
        ("colum {\n}", 1, "there is no element `colum`: did you mean `column`?"),
        ("row {\n  text \"a\" rol=title\n}", 2, "there is no `text` property `rol`: did you mean `role`?"),
        ("row {\n  spacer\n  text \"{nmae}\"\n}", 3, "there is no value `nmae`: did you mean `name`?"),
        ("text \"{facings}\"", 1, "for a column of your own, write field.facings"),
        ("text \"a\" role=titel", 1, "did you mean `title`?"),
        ("text \"a\" color=blue", 1, "there is no colour `blue`"),
        ("text \"a\" if=\"brnad\"", 1, "did you mean `brand`?"),
        ("text \"a\" if=\"brand &&\"", 1, "this condition ends too soon"),
        ("text \"a\" if=\"width = 3\"", 1, "`=` makes no sense"),
        ("text \"a\" if=\"price > 3\"", 1, "`price` cannot be compared"),
        ("text \"a\" whole", 1, "whole=#true"),
        ("text \"{name\"", 1, "never closed"),
        ("row {\n  text\n}", 2, "`text` needs something to show"),
        ("row {\n\n  price height=2mm\n}", 3, "a length with a unit needs quotes"),
        ("row {\n  row {\n    barcode digits=false\n  }\n}", 3, "write #false"),
        ("text \"a\" bold=#true", 1, "its `role` sets its type"),
        ("text \"{field.Valid until}\"", 1, "write field.valid_until"),
        ("text \"{price}\" strike=red", 1, "cannot be struck"),
        ("text \"a\" radius=4", 1, "does nothing without"),
        ("row {\n  spacer\n  text \"a\n}", 3, "this is not KDL"),
        ("price height=\"2cm\"", 1, "`2cm` is not a length"),
        ("price padding=\"1 2 3\"", 1, "3 lengths make no sense here"),
        ("price optional=10", 1, "not a whole number from 1 to 9"),
        ("price\nprice", 2, "a layout has one element at the top"),
        ("price {\n  spacer\n}", 2, "`price` holds no other elements"),
        ("define \"head\" { spacer }\nuse \"haed\"", 2, "did you mean `head`?"),
        ("let gap=2\nrow gap=$gpa", 2, "did you mean `gap`?"),
        ("icon \"orgnic\"", 1, "did you mean `organic`?"),
        ("numerals \"{price}\"", 1, "only `text` and `price` can show an amount"),
        ("grid { spacer }", 1, "needs its number of columns"),
        ("image \"no-such-file.png\"", 1, "cannot read no-such-file.png"),
        ("offers loyality\nprice", 1, "did you mean `loyalty`?"),
        ("row {\n  row if=#false {\n    text \"a\" role=huge\n  }\n}", 3, "there is no role `huge`"),
        ("// nothing", 1, "the layout has no element"),
    ];
    for (source, line, words) in mistakes {
        let error = compile(source).unwrap_err();
        assert!(
            error.message().contains(words),
            "{source}: {}",
            error.message()
        );
        assert_eq!(error.line(), Some(line), "{source}");
        assert!(
            error
                .to_string()
                .contains(source.lines().nth(line - 1).unwrap()),
            "{error}"
        );
    }
}

#[test]
fn what_is_past_a_limit_is_refused_before_it_is_worked_out() {
    let doubling = |kind: &str| {
        let level = |n| {
            format!(
                "define \"p{}\" {{ {kind} {{ use \"p{n}\"; use \"p{n}\" }} }}\n",
                n + 1
            )
        };
        format!(
            "define \"p0\" {{ text \"a\" }}\n{}use \"p20\"",
            (0..20).map(level).collect::<String>()
        )
    };
    let nested = |element: &str, depth| {
        format!(
            "{}text \"a\"{}",
            format!("{element} {{\n").repeat(depth),
            "\n}".repeat(depth)
        )
    };
    let growing = (0..40)
        .map(|n| format!("let v{}=\"$v{n}$v{n}\"\n", n + 1))
        .collect::<String>();
    for (source, words) in [
        (doubling("first"), "more than 4096 elements"),
        (
            "define \"a\" { row { use \"a\" } }\nuse \"a\"".into(),
            "does a part use itself?",
        ),
        (nested("grid columns=1", 14), "too many elements"),
        (nested("row padding=1 fill=red", 20), "nested too deeply"),
        (nested("row \"}\"", 3000), "braces nest at most 32 deep"),
        ("}".repeat(60_000), "this is not KDL"),
        ("/-".repeat(32_000), "at most 8 blocks"),
        ("/-a{".repeat(16_000), "this is not KDL"),
        (format!("/*{}", "*a".repeat(32_000)), "this is not KDL"),
        (
            format!("{}a{}", "row /-{ ".repeat(30), "}".repeat(30)),
            "at most 8 blocks",
        ),
        (
            format!("row {{ {} }}", "spacer; ".repeat(17)),
            "holds at most 16 elements",
        ),
        (
            format!("let v0=ab\n{growing}spacer"),
            "more than 4096 bytes",
        ),
        (
            format!("text \"a\" if=\"{}brand\"", "(".repeat(500)),
            "this condition is too long",
        ),
        (
            format!("spacer\n{}", "// filler\n".repeat(7000)),
            "at most 64 KiB",
        ),
    ] {
        let error = compile(&source).unwrap_err();
        assert!(
            error.message().contains(words),
            "{words}: {}",
            error.message()
        );
    }
}

#[test]
fn a_mistake_in_an_included_file_names_that_file() {
    let folder = tempfile::tempdir().unwrap();
    let [label, parts] = ["label.kdl", "parts.kdl"].map(|name| folder.path().join(name));
    fs::write(&label, "include \"parts.kdl\"\nuse \"head\"").unwrap();
    assert_eq!(
        compile_file(&label).unwrap_err().files(),
        [label.clone(), parts.clone()]
    );

    fs::write(&parts, "\ndefine \"head\" { txet \"{name}\" }").unwrap();
    let error = compile_file(&label).unwrap_err();
    assert_eq!(
        (error.file(), error.line()),
        (Some(parts.as_path()), Some(2))
    );

    fs::write(&parts, "include \"parts.kdl\"").unwrap();
    assert!(
        compile_file(&label)
            .unwrap_err()
            .message()
            .contains("include itself")
    );

    // As Notepad saves it.
    fs::write(
        &parts,
        "\u{feff}define \"head\" {\r\n  text \"{name}\"\r\n}\r\n",
    )
    .unwrap();
    assert_eq!(compile_file(&label).unwrap().files().len(), 2);
}
