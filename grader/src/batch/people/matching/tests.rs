use super::*;

fn person(name: &str, handle: &str, account: Option<Account>) -> Person {
    Person { name: name.into(), account, handles: vec![handle.into()], ..Person::default() }
}

fn found(senders: &[(&str, Option<Account>)], people: &[Person], list: List) -> Vec<Result<usize, Mismatch>> {
    let senders: Vec<_> = senders
        .iter()
        .map(|&(name, account)| Sender { name, account, email: "", username: "", listed_name: None })
        .collect();
    pair(&senders, people, list).found
}

#[test]
fn a_name_matches_however_it_is_written() {
    let people = [person("Bob Roy", "br", None), person("O'Neil, Zoé", "zo", None)];
    for name in ["Zoe\u{301} ONeil", "oneilzoe", "zoe_oneil", "ZO"] {
        assert_eq!(found(&[(name, None)], &people, List::Roster), [Ok(1)], "{name}");
    }
}

#[test]
fn namesakes_are_told_apart_by_number_or_not_at_all() {
    let senders = [("Jo Li", Some(Account::Moodle(8))), ("Jo Li", Some(Account::Moodle(7)))];
    let numbered = [person("Jo Li", "7", None), person("Jo Li", "8", None)];
    assert_eq!(found(&senders, &numbered, List::Roster), [Ok(1), Ok(0)]);
    let unnumbered = [person("Jo Li", "a", None), person("Jo Li", "b", None)];
    assert_eq!(found(&senders, &unnumbered, List::Roster), vec![Err(Mismatch::SeveralPeople(2)); 2]);
    assert_eq!(found(&senders, &unnumbered[..1], List::Roster), vec![Err(Mismatch::Shared("Jo Li".into())); 2]);
}

#[test]
fn a_worksheet_row_needs_both_the_number_and_the_name() {
    let people = [person("Jo Li", "", Some(Account::Moodle(3)))];
    let one = |name, number| found(&[(name, Some(Account::Moodle(number)))], &people, List::Worksheet).remove(0);
    assert_eq!(one("Participant", 3), Ok(0));
    assert_eq!(one("Group A", 3), Err(Mismatch::NumberOfAnother("Jo Li".into())));
    assert_eq!(one("Jo Li", 4), Err(Mismatch::OtherNumber));
    assert_eq!(one("Al Oh", 4), Err(Mismatch::Nobody));
}

#[test]
fn under_blind_marking_a_named_download_is_no_participants() {
    let people = [person("", "Participant 5", Some(Account::Moodle(5)))];
    let one = |name| found(&[(name, Some(Account::Moodle(5)))], &people, List::Worksheet).remove(0);
    assert_eq!([one("Participant"), one("Team A-Participant")], [Ok(0), Ok(0)]);
    assert_eq!(one("Team A"), Err(Mismatch::PerhapsGroup));
}

#[test]
fn a_user_name_is_the_whole_of_what_follows_the_common_prefix() {
    let people = [person("", "ann", None), person("", "bob", None)];
    let senders = [("cs-hw-1-mary-ann", None), ("cs-hw-1-bob", None)];
    assert_eq!(found(&senders, &people, List::Roster), [Err(Mismatch::Nobody), Ok(1)]);
}

#[test]
fn a_shared_first_name_is_no_prefix() {
    let people =
        [person("Alice Martin", "martin", None), person("Bob Paul", "paul", None), person("Jean Martin", "jm", None)];
    let senders = [("jean-martin", None), ("jean-paul", None)];
    assert_eq!(found(&senders, &people, List::Roster), [Ok(2), Err(Mismatch::Nobody)]);
    let senders = [("jean-luc", None), ("jean-paul", None)];
    assert_eq!(found(&senders, &people, List::Roster), vec![Err(Mismatch::Nobody); 2]);
    assert_eq!(found(&senders[1..], &people[..2], List::Roster), [Err(Mismatch::Nobody)]);
}

#[test]
fn one_prefix_serves_the_whole_class() {
    let people = [person("", "ann", None), person("", "bob", None), person("", "mary-ann", None)];
    let senders = [("cs-1-mary-ann", None), ("cs-1-mary-bob", None)];
    assert_eq!(found(&senders, &people, List::Roster), [Ok(2), Err(Mismatch::Nobody)]);
}
