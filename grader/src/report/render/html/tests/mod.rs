//! The pages as markup, and as a browser shows them.

mod browser;
mod chromium;
mod fixtures;
mod markup;
