//! Classes and reports to draw.

use crate::course::{Meter, Points, Seed, Verdict};
use crate::evidence::{Details, Point, Series};
use crate::report::Report;
use crate::report::render::html::class::{ClassPage, Column, Findings, Identical, Notice, Similar, Student};
use crate::report::sample::{self, HOSTILE};

pub fn page_for(report: &Report) -> ClassPage {
    ClassPage::new(report.exercises.iter().map(|e| Column {
        id: e.id.clone(),
        title: e.title.clone(),
        points: e.max_score,
    }))
}

pub fn written(page: ClassPage, findings: &Findings) -> String {
    let mut html = Vec::new();
    page.finish(findings, &mut html).unwrap();
    String::from_utf8(html).unwrap()
}

fn identical(exercise: &str, students: &[&str]) -> Identical {
    let students = students.iter().map(|&id| id.to_owned()).collect();
    Identical { exercise: exercise.to_owned().try_into().unwrap(), students }
}

/// Zoe has 100 of 100, Émile 20 and bob 0. Ada met a grader error, and Carl's archive could not be read.
pub fn small_class() -> String {
    let report = |second: Verdict, rest: Verdict| {
        let mut exercises = vec![
            sample::exercise("first", rest, Details::saying("the answer differs")),
            sample::exercise("second", second, Details::saying("it stopped in `second`")),
        ];
        for (exercise, points) in exercises.iter_mut().zip([80, 20].map(Points::whole)) {
            exercise.max_score = points;
            exercise.score =
                exercise.score.map(|score| if exercise.verdict == Verdict::Passed { points } else { score });
        }
        Report::new(Seed(0), exercises)
    };
    let full = report(Verdict::Passed, Verdict::Passed);
    let mut page = page_for(&full);
    let late = ["late".to_owned()];
    for (id, name, report, notes) in [
        ("1", "Zoe", &full, &[][..]),
        ("2", "Ada", &report(Verdict::GraderError, Verdict::Passed), &[]),
        ("3", "Émile", &report(Verdict::Passed, Verdict::WrongAnswer), &late),
        ("4", "bob", &report(Verdict::Crashed, Verdict::WrongAnswer), &[]),
    ] {
        page.add(Student {
            id,
            name,
            link: Some(&format!("{name} #{id}.html")),
            report: Some(report),
            notes,
            ..Student::default()
        });
    }
    page.add(Student { id: "5", name: "Carl", attention: Some("work.rar cannot be read"), ..Student::default() });
    let findings = Findings {
        identical: vec![
            identical("first", &["1", "2"]),
            identical("first", &["3", "4"]),
            identical("second", &["4", "3"]),
        ],
        missing: vec!["Dora".into()],
        unmatched: vec!["4".into(), "notes.zip".into()],
        ..Findings::default()
    };
    written(page, &findings)
}

pub fn hostile_report() -> Report {
    let mut report = sample::hostile();
    report.notes.push(HOSTILE.into());
    let exercise = &mut report.exercises[0];
    exercise.title = HOSTILE.into();
    exercise.details.cause = Some(HOSTILE.into());
    exercise.details.diff.as_mut().unwrap().note = Some(HOSTILE.into());
    exercise.details.growth =
        vec![Series { family: HOSTILE.into(), bound: HOSTILE.into(), ..series(Meter::Steps, 1) }; 2];
    // A location is shown only where there is neither a diagnostic nor a costly line.
    let details = Details { diagnostics: Vec::new(), hotspot: None, ..exercise.details.clone() };
    report.exercises.push(sample::exercise("second", Verdict::WrongAnswer, details));
    report
}

pub fn hostile_class() -> String {
    let (report, all) = (hostile_report(), vec![HOSTILE.to_owned()]);
    let mut page = page_for(&report);
    let text = Some(HOSTILE);
    page.add(Student {
        id: HOSTILE,
        name: &HOSTILE.repeat(2),
        link: text,
        report: Some(&report),
        attention: text,
        notes: &all,
        teacher_page: text,
        grade: None,
    });
    let identical = vec![identical("first", &[HOSTILE, &HOSTILE[1..]])];
    let (exercise, students) = (identical[0].exercise.clone(), [HOSTILE, &HOSTILE[1..]].map(String::from));
    let similar = vec![Similar { exercise, students, percent: 90, link: Some(HOSTILE.into()) }];
    let notices = vec![Notice { title: HOSTILE.into(), lines: all.clone() }];
    written(page, &Findings { identical, similar, notices, missing: all.clone(), unmatched: all })
}

fn series(meter: Meter, family: u64) -> Series {
    let point = |k| {
        let reference = family * 3u64.pow(k);
        Point { n: 1 << k, count: 2 * reference, reference, bound: reference, stopped: false, on_line: None }
    };
    let (family, bound) = (format!("on inputs of kind {family}"), "O(n^1.58)".into());
    Series { family, meter, bound, at_fault: false, line: None, points: (1..=12).map(point).collect() }
}

/// Nineteen exercises with twelve series each, but for every `failing`th, which fails in one way or another.
pub fn long_report(failing: usize) -> Report {
    let meters = [Meter::Multiplications, Meter::Additions, Meter::Steps, Meter::Bytes];
    let growth: Vec<Series> = (1..=3).flat_map(|family| meters.map(|meter| series(meter, family))).collect();
    let failures = sample::mixed().exercises.split_off(1);
    let exercises = (1..=19).map(|number| {
        let (id, failure) = (format!("long_name_{number}"), &failures[(number / failing + failing) % failures.len()]);
        match number % failing {
            0 => sample::exercise(&id, failure.verdict, failure.details.clone()),
            _ => sample::exercise(
                &id,
                Verdict::Passed,
                Details { growth: growth.clone(), ..Details::saying("96 cases") },
            ),
        }
    });
    Report::new(Seed(0), exercises.collect())
}

pub fn large_class() -> String {
    let reports: Vec<Report> = (1..=20).map(long_report).collect();
    let mut page = page_for(&reports[0]);
    for (number, report) in reports.iter().cycle().take(200).enumerate() {
        let (id, name) = (format!("{}", 48_000 + number), format!("Student Number {number}"));
        page.add(Student { id: &id, name: &name, link: Some(&id), report: Some(report), ..Student::default() });
    }
    written(page, &Findings::default())
}
