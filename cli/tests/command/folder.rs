use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::json;

use crate::{Desk, GOOD, finish};

#[test]
fn a_new_run_removes_stale_labels_and_nothing_else() {
    let desk = Desk::with(GOOD);
    desk.run("simulate in.csv", 0);
    desk.write("labels/notes.txt", "mine");
    fs::copy(desk.path("labels/00004.png"), desk.path("labels/99999.png")).unwrap();

    desk.write("in.csv", "name,price\nMilk,dear\nTea,2");
    desk.run("render in.csv", 1);
    assert_eq!(
        desk.listing(),
        ".shelfink 00003.png 99999.png index.html notes.txt report.json"
    );

    desk.write("in.csv", "name,price\nMilk,dear");
    desk.run("render in.csv", 2);
    assert_eq!(
        desk.listing(),
        ".shelfink 99999.png index.html notes.txt report.json"
    );
    assert_eq!(desk.reported("rejected", "/row"), json!([2]));
}

#[test]
fn a_file_of_someone_elses_is_never_replaced() {
    for name in [
        "index.html",
        "report.json",
        "trace.txt",
        ".shelfink",
        "00003.png",
    ] {
        let (desk, path) = (Desk::with(GOOD), format!("labels/{name}"));
        desk.write(&path, "mine");
        for _ in 0..2 {
            desk.run("simulate in.csv", 2)
                .says(&format!("{name} is in the way"));
            assert_eq!(desk.read(&path), "mine");
        }
        if name != "00003.png" {
            assert_eq!(desk.listing(), name);
        }
    }
}

#[test]
fn an_edited_label_stops_the_run_before_anything_is_removed() {
    let desk = Desk::with(GOOD);
    desk.run("render in.csv", 0);
    let before = desk.listing();
    desk.write("labels/00004.png", "retouched");
    desk.run("render in.csv", 2).says("00004.png is in the way");
    assert_eq!(desk.listing(), before);

    fs::remove_file(desk.path("labels/00004.png")).unwrap();
    desk.run("render in.csv", 0);
    assert_eq!(desk.listing(), before);
}

#[test]
fn a_journal_entry_outside_the_folder_is_not_followed() {
    let desk = Desk::with(GOOD);
    desk.run("render in.csv", 0);
    desk.write("other.partial", "mine");
    desk.write(
        "labels/.shelfink",
        desk.read("labels/.shelfink") + "00000000 ../other.partial\n",
    );
    desk.run("render in.csv", 0);
    assert_eq!(desk.read("other.partial"), "mine");
}

#[test]
fn a_killed_run_leaves_no_report_and_the_next_one_cleans_up() {
    // More messages than a pipe holds, so the run cannot end while nobody reads them.
    let desk = Desk::with(GOOD);
    desk.write(
        "long.csv",
        format!("name,price\nA,1\nB,2\n{}", "C,x\n".repeat(30_000)),
    );
    desk.run("render in.csv", 0);
    let mut child = desk
        .command("render long.csv")
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut messages = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(messages.any(|line| line.unwrap().starts_with("error:")));
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(
        desk.listing(),
        ".shelfink 00002.png 00003.png index.html.partial report.json.partial"
    );

    desk.write("in.csv", "name,price\nTea,2");
    desk.run("render in.csv", 0);
    assert_eq!(desk.listing(), ".shelfink 00002.png index.html report.json");
}

#[test]
fn the_input_is_never_overwritten() {
    let desk = Desk::with(GOOD);
    desk.run("simulate in.csv", 0);
    let (report, trace) = (
        desk.read("labels/report.json"),
        desk.read("labels/trace.txt"),
    );

    desk.run("render labels/../labels/report.json", 2)
        .says("never overwritten");
    let redirected = File::open(desk.path("labels/report.json")).unwrap();
    finish(desk.command("render -").stdin(redirected), 2).says("never overwritten");
    assert_eq!(desk.read("labels/report.json"), report);

    fs::hard_link(desk.path("labels/trace.txt"), desk.path("link.png")).unwrap();
    desk.run(
        "replay labels/trace.txt --panel GDEH0213Z19 --out link.png",
        2,
    )
    .says("never overwritten");
    assert_eq!(desk.read("link.png"), trace);

    desk.run("render in.csv --out .", 0);
    desk.run("render in.csv --out .", 0);
    assert_eq!(desk.read("in.csv"), GOOD);
}

#[test]
fn an_unreadable_catalogue_leaves_the_last_run_whole() {
    let desk = Desk::with(GOOD);
    desk.run("render in.csv", 0);
    let before = desk.listing();
    desk.run("render missing.csv", 2);
    assert_eq!(desk.listing(), before);
}
