// Knuth-Morris-Pratt as a struct that is fed one char at a time.
struct Matcher {
    pattern: Vec<char>,
    fail: Vec<usize>,
}

impl Matcher {
    fn new(pattern: &str) -> Self {
        let mut m = Matcher { pattern: pattern.chars().collect(), fail: vec![0, 0] };
        for i in 1..m.pattern.len() {
            m.fail.push(m.step(m.fail[i], m.pattern[i]));
        }
        m
    }

    fn step(&self, mut state: usize, c: char) -> usize {
        loop {
            if self.pattern.get(state) == Some(&c) {
                return state + 1;
            }
            if state == 0 {
                return 0;
            }
            state = self.fail[state];
        }
    }
}

pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let matcher = Matcher::new(pattern);
    let mut state = 0;
    let mut found = Vec::new();
    for (i, c) in haystack.char_indices() {
        state = matcher.step(state, c);
        if state == pattern.len() {
            found.push(i + 1 - state);
        }
    }
    found
}
