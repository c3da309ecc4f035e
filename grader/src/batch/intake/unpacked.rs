//! The files of a class that came as one archive, end to end in a nameless temporary file.
//!
//! An archive is read in its own order, and students are graded in another, several at a time.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};

use super::bundle::{self, Bundle};
use super::entry::{Content, Role};
use super::limits;
use super::limits::Allowance;
use super::names::split_path;
use super::trouble::{Trouble, copy};
use crate::sys::os;

#[derive(Clone, Copy)]
enum Kind {
    File,
    Link,
    Unread,
}

/// A path and then its content. The limits keep both lengths far below 4 GiB.
struct Piece {
    start: u64,
    path_len: u32,
    content_len: u32,
    kind: Kind,
}

/// One submission's part of the file.
#[derive(Default)]
struct Share {
    pieces: Vec<Piece>,
    bytes: u64,
    /// Once set, the submission is for the teacher's attention and no more of it is kept.
    refusal: Option<String>,
}

pub struct Unpacked {
    file: BufWriter<File>,
    end: u64,
    shares: Vec<Share>,
}

impl Unpacked {
    pub fn new(submissions: usize) -> Result<Self, Trouble> {
        let file = BufWriter::new(tempfile::tempfile().map_err(Trouble::no_room)?);
        Ok(Self { file, end: 0, shares: (0..submissions).map(|_| Share::default()).collect() })
    }

    /// One student's damaged file is no trouble for the class, so this fails only with a fault.
    pub fn add(&mut self, submission: usize, path: &[String], content: Content<'_>) -> Result<(), Trouble> {
        if self.shares[submission].refusal.is_some() || Role::of(path) == Role::Clutter {
            return Ok(());
        }
        match self.append(submission, path, content).map_err(|trouble| trouble.within(path)) {
            Err(Trouble::Attention(why)) => self.shares[submission].refusal = Some(why),
            other => other?,
        }
        Ok(())
    }

    fn append(&mut self, submission: usize, path: &[String], content: Content<'_>) -> Result<(), Trouble> {
        let share = &self.shares[submission];
        let most = if Role::of(path) == Role::Archive { limits::ARCHIVE_BYTES } else { limits::SOURCE_FILE_BYTES };
        if share.pieces.len() > limits::SOURCE_FILES + bundle::OTHERS_NAMED {
            return Err(bundle::too_many_sources());
        }
        Allowance::for_submission().charge(share.bytes)?;
        let (mut nothing, mut target) = (io::empty(), io::Cursor::default());
        let (kind, bytes): (Kind, &mut dyn Read) = match content {
            Content::File { size, .. } if size > most && most == limits::ARCHIVE_BYTES => {
                return Err(bundle::oversized_archive());
            }
            Content::File { bytes, .. } => (Kind::File, bytes),
            Content::Link(link) => {
                *target.get_mut() = link;
                (Kind::Link, &mut target)
            }
            Content::Unread if share.pieces.len() < bundle::OTHERS_NAMED => (Kind::Unread, &mut nothing),
            Content::Unread | Content::Folder => return Ok(()),
            Content::Unreadable(why) => return Err(Trouble::Attention(why)),
        };
        let (start, name) = (self.end, path.join("/"));
        self.write_all(name.as_bytes()).map_err(Trouble::no_room)?;
        let content_len = copy(bytes, self, most)?;
        let share = &mut self.shares[submission];
        share.bytes += content_len;
        share.pieces.push(Piece { start, path_len: name.len() as u32, content_len: content_len as u32, kind });
        Ok(())
    }

    /// It must have been flushed.
    pub fn gather(&self, submission: usize, bundle: &mut Bundle, allowance: &Allowance) -> Result<(), Trouble> {
        let share = &self.shares[submission];
        if let Some(why) = &share.refusal {
            return Err(Trouble::attention(why));
        }
        for piece in &share.pieces {
            let mut reader = ReadAt { file: self.file.get_ref(), at: piece.start };
            let mut text = |len: u32| {
                let mut text = String::new();
                reader.by_ref().take(len.into()).read_to_string(&mut text).map(|_| text).map_err(Trouble::no_room)
            };
            let (path, size) = (split_path(text(piece.path_len)?.as_bytes()), piece.content_len.into());
            match piece.kind {
                Kind::Link => bundle.add(&path, Content::Link(text(piece.content_len)?), allowance),
                Kind::File => bundle.add(&path, Content::File { size, bytes: &mut reader.take(size) }, allowance),
                Kind::Unread => bundle.add(&path, Content::Unread, allowance),
            }?;
        }
        Ok(())
    }
}

impl Write for Unpacked {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).inspect(|&count| self.end += count as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Reads without moving the file's own position, which threads would share.
struct ReadAt<'a> {
    file: &'a File,
    at: u64,
}

impl Read for ReadAt<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        os::read_at(self.file, buffer, self.at).inspect(|&count| self.at += count as u64)
    }
}
