//! How the pages behave in Chromium. Starting it is the slow part, so each test covers a theme.

use std::cell::RefCell;

use proptest::prelude::*;
use serde_json::{Value, json};

use super::chromium::{Chromium, Key};
use super::fixtures;
use crate::report::render::html::render;
use crate::report::sample;
use crate::sys::text::{one_line, visible};

const NAMES: &str = "[...document.querySelectorAll('.grid tbody th > :first-child')].map(e => e.textContent).join(' ')";
const SORTED: &str =
    "[...document.querySelectorAll('th[aria-sort]')].map(e => `${e.textContent} ${e.ariaSort}`).join()";

fn tab_to(browser: &mut Chromium, text: &str) {
    for _ in 0..40 {
        browser.press(Key::Tab);
        if browser.eval("document.activeElement.textContent") == text {
            assert_eq!(browser.eval("getComputedStyle(document.activeElement).outlineStyle"), "solid", "{text}");
            return;
        }
    }
    panic!("the Tab key never reaches {text}");
}

fn assert_no_complaint(browser: &mut Chromium) {
    let complaints = [browser.seen("Log.entryAdded", "/entry/text"), browser.seen("Runtime.exceptionThrown", "")];
    assert_eq!(complaints.concat(), [] as [Value; 0]);
}

#[test]
fn the_keyboard_sorts_the_class_and_opens_a_report() {
    let mut browser = Chromium::start();
    browser.save("Émile #3.html", &render(&fixtures::long_report(19), Some("Émile")).unwrap());
    browser.open(&fixtures::small_class());
    assert_no_complaint(&mut browser);
    assert_eq!([browser.eval(SORTED), browser.eval(NAMES)], ["Student ascending", "Ada bob Carl Émile Zoe"]);

    // Ada and Carl have no score, and stay last in both directions.
    for (button, key, sorted, names) in [
        (Some("Student"), Key::Enter, "Student descending", "Zoe Émile Carl bob Ada"),
        (Some("Score"), Key::Enter, "Score ascending", "bob Émile Zoe Ada Carl"),
        (None, Key::Space, "Score descending", "Zoe Émile bob Ada Carl"),
        (Some("first"), Key::Space, "first ascending", "bob Émile Ada Zoe Carl"),
        (Some("second"), Key::Enter, "second ascending", "bob Émile Zoe Ada Carl"),
    ] {
        if let Some(button) = button {
            tab_to(&mut browser, button);
        }
        browser.press(key);
        assert_eq!([browser.eval(SORTED), browser.eval(NAMES)], [sorted, names]);
    }

    tab_to(&mut browser, "Émile");
    browser.load(|browser| browser.press(Key::Enter));
    assert_eq!(browser.eval("document.title"), "Émile: grading report");
    let unfolded = "document.querySelector('details table').checkVisibility()";
    assert_eq!(browser.eval(unfolded), false);
    tab_to(&mut browser, "11 more measurements");
    browser.press(Key::Enter);
    assert_eq!(browser.eval(unfolded), true);
}

#[test]
fn a_students_text_runs_nothing_and_loads_nothing() {
    let mut browser = Chromium::start();
    let student = render(&fixtures::hostile_report(), Some(sample::HOSTILE)).unwrap();
    let pages = [(student, 0), (fixtures::hostile_class(), 1)];

    // The policy alone holds, should the escaping ever fail.
    browser.save("x.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
    let breached = |page: &str| page.replace("<main>", "<main><script>ran = true</script><img src='x.svg'>");
    let effects = "[typeof ran, document.images[0].naturalWidth]";
    for (page, _) in &pages {
        browser.open(&breached(page));
        assert_eq!(browser.eval(effects), json!(["undefined", 0]));
    }
    browser.call("Page.setBypassCSP", json!({"enabled": true}));
    browser.open(&breached(&pages[0].0));
    assert_eq!(browser.eval(effects), json!(["boolean", 9]));

    // And so does the escaping, with the policy off.
    for (page, scripts) in &pages {
        browser.open(page);
        assert_eq!(browser.eval("[document.scripts.length, document.images.length]"), json!([scripts, 0]));
        assert_eq!(browser.eval("document.body.innerText.includes('<script>alert(1)</script> ]]> &amp;')"), true);
        assert_eq!(browser.eval("[...document.links].every(link => link.protocol == 'file:' && !link.host)"), true);
        let own = browser.eval("location.href");
        assert_eq!(browser.seen("Network.requestWillBeSent", "/request/url"), [own]);
    }

    // Any other text comes back from the browser's parser too.
    let browser = RefCell::new(browser);
    proptest!(crate::testing::seeded(64), |(text in sample::any_text())| {
        let page = json!(render(&sample::crash_with(&text), Some(&text)).unwrap());
        let read = format!(
            "(page => ['h1', '.values dd', '.printed'].map(part => page.querySelector(part).textContent))\
             (new DOMParser().parseFromString({page}, 'text/html'))"
        );
        prop_assert_eq!(browser.borrow_mut().eval(&read), json!([one_line(&text), one_line(&text), visible(&text)]));
    });
}

#[test]
fn full_size_pages_fit_a_phone_and_a_sheet_in_either_scheme() {
    let mut browser = Chromium::start();
    let overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth";
    let paper = "getComputedStyle(document.querySelector('.card')).backgroundColor";
    let dark = json!([{"name": "prefers-color-scheme", "value": "dark"}]);
    let unbroken = |page: String| page.replace("forged", &"w".repeat(150));
    for page in [
        render(&fixtures::long_report(3), None).unwrap(),
        fixtures::large_class(),
        unbroken(render(&fixtures::hostile_report(), Some(sample::HOSTILE)).unwrap()),
        unbroken(fixtures::hostile_class()),
    ] {
        browser.resize(320);
        browser.call("Emulation.setEmulatedMedia", json!({"media": "screen", "features": dark}));
        browser.open(&page);
        assert_no_complaint(&mut browser);
        assert_eq!(browser.seen("Network.requestWillBeSent", "/request/url").len(), 1);
        assert_eq!(browser.eval(overflow), 0);
        assert_ne!(browser.eval(paper), "rgb(255, 255, 255)");

        // A4 within its margins, where nothing can be scrolled to.
        browser.call("Emulation.setEmulatedMedia", json!({"media": "print", "features": dark}));
        browser.resize(700);
        assert_eq!(browser.eval(overflow), 0);
        assert_eq!(browser.eval(paper), "rgb(255, 255, 255)");
    }
}
