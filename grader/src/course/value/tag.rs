//! The name and shape of a struct, or of a variant of an enum.

/// What a value knows of its variant. An expression makes it without knowing any type arguments.
#[derive(Debug)]
pub struct Tag {
    /// The name of the type.
    pub owner: String,
    /// Its place among the variants.
    pub index: usize,
    /// `None` for a struct.
    pub variant: Option<String>,
    /// The names of the fields, which are numbers for `Variant(a, b)`.
    pub fields: Vec<String>,
    pub brackets: Option<(&'static str, &'static str)>,
    pub is_recursive: bool,
}

impl Tag {
    pub const ROUND: (&'static str, &'static str) = ("(", ")");
    pub const CURLY: (&'static str, &'static str) = (" { ", " }");

    /// Such as `Expr::Add`, `Point` or `Ok`.
    pub fn path(&self) -> String {
        match &self.variant {
            Some(variant) if self.owner == "Result" => variant.clone(),
            Some(variant) => format!("{}::{variant}", self.owner),
            None => self.owner.clone(),
        }
    }

    /// The value in Rust, given that of each field.
    pub fn rust(&self, fields: impl IntoIterator<Item = String>) -> String {
        let label = |(name, field)| if self.brackets == Some(Self::CURLY) { format!("{name}: {field}") } else { field };
        let (open, close) = self.brackets.unwrap_or_default();
        let fields: Vec<String> = self.fields.iter().zip(fields).map(label).collect();
        format!("{}{open}{}{close}", self.path(), fields.join(", "))
    }
}
