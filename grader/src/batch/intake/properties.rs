//! The names that platforms give, and the paths in archives, read back.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use jiff::civil::DateTime;
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::select;

use super::archive::Walk;
use super::entry::Content;
use super::layout::ClassEntry;
use super::limits::Allowance;
use super::names::split_path;
use super::{platform, students};
use crate::batch::identity::Account;

const NAME: &str = "[A-ZÉ][a-zé']{1,5}([ _-][A-Z0-9李][a-z]{0,4}){0,2}";
/// A student's own name for a file, with all that the platforms put between their fields.
const FILE: &str = "[a-z]{1,3}(_|-| - |[0-9]{1,3}|LATE|[a-z]){0,6}\\.(rs|zip)";

type Files = BTreeMap<Vec<String>, Vec<u8>>;

fn minutes() -> impl Strategy<Value = DateTime> {
    (2000..2100i16, 1..=12i8, 1..=28i8, 0..24i8, 0..60i8)
        .prop_map(|(year, month, day, hour, minute)| DateTime::constant(year, month, day, hour, minute, 0, 0))
}

fn walked(archive: Vec<u8>) -> Files {
    let mut found = Files::new();
    let mut visit = |path: &[String], content: Content<'_>| {
        let Content::File { bytes, .. } = content else { panic!("{path:?} is no file") };
        bytes.read_to_end(found.entry(path.to_vec()).or_default()).unwrap();
        Ok(())
    };
    let walk = Walk { allowance: &Allowance::for_submission(), wanted: &|_| true, visit: &mut visit };
    walk.through(Cursor::new(archive)).unwrap();
    found
}

proptest! {
    #![proptest_config(crate::testing::seeded(128))]

    #[test]
    fn a_moodle_name_reads_back(name in NAME, number: u64, file in FILE) {
        let label = platform::distinctive(&format!("{name}_{number}_assignsubmission_file_{file}")).unwrap();
        prop_assert_eq!((label.name, label.account, label.file), (name, Some(Account::Moodle(number)), file));
    }

    #[test]
    fn a_canvas_name_reads_back(name in "[a-zé]{1,8}[0-9]?", late: bool, user: u64, attachment: u32, file in FILE) {
        let mark = if late { "_LATE" } else { "" };
        let label = platform::canvas(&format!("{name}{mark}_{user}_{attachment}_{file}")).unwrap();
        prop_assert_eq!((label.name, label.account, label.late, label.file), (name, Some(Account::Canvas(user)), late, file));
    }

    #[test]
    fn a_brightspace_name_reads_back(user: u32, name in NAME, at in minutes(), file in FILE) {
        let entry = format!("{user}-77 - {name} - {} - {file}", at.strftime("%b %-d, %Y %-I%M %p"));
        let label = platform::distinctive(&entry).unwrap();
        prop_assert_eq!(label.account, Some(Account::Brightspace(user.into())));
        prop_assert_eq!((label.name, label.attempt, label.file), (name, Some(at.to_string()), file));
    }

    #[test]
    fn a_blackboard_class_reads_back(title in NAME, users in ["a[a-z_]{0,5}1", "b[a-z_]{0,5}2"], at in minutes(), file in FILE) {
        let time = at.strftime("%Y-%m-%d-%H-%M-%S");
        let entry = |user| ClassEntry { name: format!("{title}_{user}_attempt_{time}_{file}"), is_folder: false };
        let found = students::of(&users.each_ref().map(entry));
        prop_assert_eq!(found.len(), 2);
        for (index, (student, user)) in found.iter().zip(&users).enumerate() {
            prop_assert_eq!(&student.identity.id.0, user);
            prop_assert_eq!(&student.attempts[&Some(at.to_string())], &[(index, Some(file.clone()))]);
        }
    }

    #[test]
    fn no_two_folders_share_an_id_or_a_page(names in vec("[aAáÁ~2 .]{1,3}", 1..12)) {
        let found = students::of(&names.iter().map(|name| ClassEntry { name: name.clone(), is_folder: true }).collect::<Vec<_>>());
        let ids: BTreeMap<_, _> = found.iter().map(|s| (&s.identity.id, s.identity.page.to_lowercase())).collect();
        prop_assert_eq!(ids.values().collect::<std::collections::BTreeSet<_>>().len(), names.len());
    }

    #[test]
    fn a_path_keeps_its_names_and_loses_every_step_out(
        steps in vec(("(/|\\\\|\\./|\\.\\./|\\.\\.\\\\){0,3}", "\\.{0,2}[a-zé李 ]{1,4}", select(&["/", "\\"][..])), 0..5),
    ) {
        let raw: String = steps.iter().map(|(noise, name, slash)| format!("{noise}{name}{slash}")).collect();
        prop_assert_eq!(split_path(raw.as_bytes()), steps.into_iter().map(|step| step.1).collect::<Vec<_>>());
    }

    #[test]
    fn a_zip_and_a_tar_give_back_their_files(
        files in btree_map(vec("[a-zé李][a-z .]{0,60}", 1..4), vec(any::<u8>(), 0..40), 1..4),
    ) {
        let (mut zip, mut tar) = (zip::ZipWriter::new(Cursor::new(Vec::new())), tar::Builder::new(Vec::new()));
        for (path, bytes) in &files {
            let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
            zip.start_file(path.join("/"), stored).unwrap();
            zip.write_all(bytes).unwrap();
            let mut header = tar::Header::new_gnu();
            header.set_size(bytes.len() as u64);
            tar.append_data(&mut header, path.join("/"), &bytes[..]).unwrap();
        }
        prop_assert_eq!(&walked(zip.finish().unwrap().into_inner()), &files);
        prop_assert_eq!(&walked(tar.into_inner().unwrap()), &files);
    }
}
