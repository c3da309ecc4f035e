//! What the linker cannot do to a module: charge its copies, and guard its stack.
//!
//! Instructions are only inserted, so every index stays as it is.

use wasm_encoder::{
    BlockType, CodeSection, ExportKind, ExportSection, Function, InstructionSink, MemArg, Module, RawSection,
};
use wasmparser::{ElementItems, ExternalKind, FunctionBody, Operator, Parser, Payload, TypeRef};
use wasmtime::{Result, format_err};

use crate::engine::ENTRY;

pub const MEMORY: &str = "memory";
/// The runtime's function that reports an overflow of the engine's stack.
pub const OVERFLOWED: &str = "grader_overflowed";
/// The runtime's function that charges for a number of bytes, and gives it back.
const COPYING: &str = "grader_copying";
/// The linker makes it the first global.
const STACK_POINTER: u32 = 0;

/// What has to be known of a module before any of it is written.
#[derive(Default)]
struct Outline<'a> {
    /// Imported functions come first in the numbering.
    imported: usize,
    exports: Vec<(&'a str, u32)>,
    in_tables: Vec<u32>,
    bodies: Vec<FunctionBody<'a>>,
}

pub fn metered(linked: &[u8]) -> Result<Vec<u8>> {
    let payloads: Vec<Payload<'_>> = Parser::new(0).parse_all(linked).collect::<Result<_, _>>()?;
    let outline = Outline::of(&payloads)?;
    let mut module = Module::new();
    for payload in &payloads {
        match (payload, payload.as_section()) {
            (Payload::ExportSection(_), _) => module.section(&outline.export_section()?),
            (Payload::CodeSectionStart { .. }, _) => module.section(&outline.code_section(linked)?),
            (Payload::CustomSection(_), _) | (_, None) => continue,
            (_, Some((id, range))) => module.section(&RawSection { id, data: &linked[range] }),
        };
    }
    Ok(module.finish())
}

impl<'a> Outline<'a> {
    fn of(payloads: &[Payload<'a>]) -> Result<Self> {
        let mut outline = Self::default();
        for payload in payloads.iter() {
            match payload {
                Payload::ImportSection(imports) => {
                    for import in imports.clone().into_imports() {
                        outline.imported += usize::from(matches!(import?.ty, TypeRef::Func(_)));
                    }
                }
                Payload::ExportSection(exports) => {
                    for export in exports.clone() {
                        let export = export?;
                        outline
                            .exports
                            .extend((export.kind == ExternalKind::Func).then_some((export.name, export.index)));
                    }
                }
                Payload::ElementSection(elements) => {
                    for element in elements.clone() {
                        if let ElementItems::Functions(functions) = element?.items {
                            outline.in_tables.extend(functions.into_iter().flatten());
                        }
                    }
                }
                Payload::CodeSectionEntry(body) => outline.bodies.push(body.clone()),
                _ => {}
            }
        }
        Ok(outline)
    }

    fn export(&self, name: &str) -> Result<u32> {
        let found = self.exports.iter().find(|(known, _)| *known == name);
        found.map(|(_, index)| *index).ok_or_else(|| format_err!("the module lacks `{name}`"))
    }

    /// rustc also exports every stand-in, and each export is code to translate.
    fn export_section(&self) -> Result<ExportSection> {
        let mut section = ExportSection::new();
        section.export(MEMORY, ExportKind::Memory, 0);
        for name in [ENTRY, OVERFLOWED] {
            section.export(name, ExportKind::Func, self.export(name)?);
        }
        Ok(section)
    }

    /// A function that nothing can call keeps its number, and loses its code.
    fn code_section(&self, linked: &[u8]) -> Result<CodeSection> {
        let copying = self.export(COPYING)?;
        let mut waiting = [&self.in_tables[..], &[copying, self.export(ENTRY)?, self.export(OVERFLOWED)?]].concat();
        let mut rewritten = vec![None; self.bodies.len()];
        while let Some(function) = waiting.pop() {
            let Some(index) = (function as usize).checked_sub(self.imported) else { continue };
            if let Some(place @ None) = rewritten.get_mut(index) {
                *place = Some(rewrite(&self.bodies[index], linked, copying, &mut waiting)?);
            }
        }
        let (mut section, mut unused) = (CodeSection::new(), Function::new([]));
        unused.instructions().unreachable().end();
        for body in rewritten {
            match body {
                Some(bytes) => section.raw(&bytes),
                None => section.function(&unused),
            };
        }
        Ok(section)
    }
}

/// Adds the functions that it calls to `callees`.
fn rewrite(body: &FunctionBody<'_>, linked: &[u8], copying: u32, callees: &mut Vec<u32>) -> Result<Vec<u8>> {
    let (mut out, mut copied) = (Vec::new(), body.range().start);
    let mut frame = Frame::Unseen;
    for found in body.get_operators_reader()?.into_iter_with_offsets() {
        let (operator, at) = found?;
        let mut catch_up = |out: &mut Vec<u8>| out.extend(&linked[std::mem::replace(&mut copied, at)..at]);
        match (operator, frame) {
            (Operator::MemoryCopy { .. } | Operator::MemoryFill { .. }, _) => {
                catch_up(&mut out);
                InstructionSink::new(&mut out).call(copying);
            }
            (Operator::GlobalGet { global_index: STACK_POINTER }, Frame::Unseen) => frame = Frame::SizeIsNext,
            (Operator::I32Const { value }, Frame::SizeIsNext) => {
                catch_up(&mut out);
                guard_stack(value, &mut InstructionSink::new(&mut out));
                frame = Frame::Guarded;
            }
            (Operator::Call { function_index } | Operator::ReturnCall { function_index }, _) => {
                callees.push(function_index);
            }
            _ => {}
        }
    }
    out.extend(&linked[copied..body.range().end]);
    Ok(out)
}

/// A function makes its frame by reading the stack pointer and subtracting a constant.
#[derive(Clone, Copy)]
enum Frame {
    Unseen,
    SizeIsNext,
    Guarded,
}

/// Faults unless there is room for `frame` bytes. Nothing probes the stack on this target, so large
/// frames could otherwise take the pointer round the end of memory and into the counters.
fn guard_stack(frame: i32, code: &mut InstructionSink<'_>) {
    code.global_get(STACK_POINTER).i32_const(frame).i32_lt_u().if_(BlockType::Empty);
    code.i32_const(-1).i32_const(0).i32_store(MemArg { offset: 0, align: 0, memory_index: 0 }).end();
}
