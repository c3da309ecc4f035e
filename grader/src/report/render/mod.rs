//! One module for each format.

pub mod highlight;
pub mod html;
pub mod plot;
pub mod text;
