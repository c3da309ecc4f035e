//! `[supplied]`: the code behind each closure and trait object of a signature.

use super::file::SpecFile;
use super::source::Source;
use crate::course::signature::{Passing, Signature, Supplied, with_room_for};
use crate::error::Result;
use crate::sys::text::did_you_mean;

pub fn read(source: Source<'_>, file: &SpecFile, signature: &mut Signature) -> Result<()> {
    for (name, written) in &file.supplied {
        let (place, names) = (source.at(written), Vec::from_iter(signature.supplied.iter().map(|it| it.name.clone())));
        let Some(supplied) = signature.supplied.iter_mut().find(|it| it.name.eq_ignore_ascii_case(name)) else {
            let cause = format!("the function has no closure or trait object named `{name}`");
            return Err(place.error_then(cause, did_you_mean(name, names.iter().map(String::as_str))));
        };
        match (written.get_ref(), &supplied.of_trait) {
            (code, None) => give(supplied, name, code),
            (toml::Value::Table(methods), _) => methods.iter().try_for_each(|(name, code)| give(supplied, name, code)),
            (_, Some(_)) => Err(format!("`{name}` has a trait, so give each method, as `{name}.METHOD = \"|..| ..\"`")),
        }
        .map_err(|cause| place.error(cause))?;
    }
    let place = source.at(&file.signature);
    for supplied in &signature.supplied {
        let is_idle = supplied.given().next().is_none();
        if let Some(method) = supplied.methods.iter().find(|it| it.code.is_empty() && (is_idle || !it.has_default)) {
            let callee = supplied.callee(method);
            let next = format!("add `{callee} = \"|..| ..\"` under [supplied]");
            return Err(place.error_then(format!("nothing says what `{callee}` does"), next));
        }
    }
    for (name, ty) in &file.secrets {
        let passed = signature.parameters.iter().filter(|it| it.passing != Passing::Secret).map(|it| &it.name);
        let is_taken = passed.chain(signature.supplied.iter().map(|it| &it.name)).any(|own| own == name);
        if is_taken || syn::parse_str::<syn::Ident>(name).is_err() {
            return Err(source.at(ty).error(format!("`{name}` is taken, or cannot name a variable")));
        } else if signature.supplied.is_empty() {
            return Err(source.at(ty).error("only a closure or a trait object of the signature could use a secret"));
        }
    }
    Ok(())
}

fn give(supplied: &mut Supplied, name: &str, code: &toml::Value) -> Result<(), String> {
    let names: Vec<String> = supplied.methods.iter().map(|method| method.name.clone()).collect();
    let Some(method) = supplied.methods.iter_mut().find(|method| method.name.eq_ignore_ascii_case(name)) else {
        return Err(format!(
            "the trait has no method `{name}`; {}",
            did_you_mean(name, names.iter().map(String::as_str))
        ));
    };
    let code = code.as_str().unwrap_or_default().trim();
    let invalid = |cause| format!("`{name}` is not a closure such as \"|x| x >= first\": {cause}");
    let inputs = with_room_for(code, || Ok(syn::parse_str::<syn::ExprClosure>(code).map_err(invalid)?.inputs.len()))?;
    if inputs != method.parameters.len() {
        return Err(format!("`{name}` takes {} arguments, not {inputs}", method.parameters.len()));
    }
    method.code = code.to_owned();
    Ok(())
}
