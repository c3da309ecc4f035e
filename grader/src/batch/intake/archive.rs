//! Reads zip, tar and tar.gz files one entry at a time, whatever their names claim they are.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, BufReader, Read, Seek};

use flate2::read::MultiGzDecoder;
use zip::ZipReadOptions;
use zip::unstable::read::ZipIterable;

use super::entry::Content;
use super::limits::{self, Allowance, MIB};
use super::names::{decode_name, split_path};
use super::trouble::Trouble;
use crate::sys::text::clip;

type Visit<'a> = dyn FnMut(&[String], Content<'_>) -> Result<(), Trouble> + 'a;

pub struct Walk<'a> {
    pub allowance: &'a Allowance,
    /// Whether to open the file at a path.
    pub wanted: &'a dyn Fn(&[String]) -> bool,
    pub visit: &'a mut Visit<'a>,
}

impl Walk<'_> {
    pub fn through(self, mut file: impl Read + Seek) -> Result<(), Trouble> {
        let mut head = Vec::new();
        file.rewind().map_err(damaged)?;
        file.by_ref().take(512).read_to_end(&mut head).and_then(|_| file.rewind()).map_err(damaged)?;
        let file = BufReader::new(file);
        let unsupported =
            |kind| Err(Trouble::attention(format!("{kind} archives are not supported, only zip and tar.gz")));
        match head[..] {
            [] => Err(Trouble::attention("the file is empty")),
            _ if head.get(257..262) == Some(b"ustar") => self.tar(file),
            [b'P', b'K', ..] => self.zip(file),
            [0x1f, 0x8b, ..] => self.tar(MultiGzDecoder::new(file)),
            [b'R', b'a', b'r', b'!', ..] => unsupported("rar"),
            [b'7', b'z', 0xbc, 0xaf, ..] => unsupported("7z"),
            [0xfd, b'7', b'z', b'X', b'Z', ..] => unsupported("xz"),
            [b'B', b'Z', b'h', ..] => unsupported("bzip2"),
            [0x28, 0xb5, 0x2f, 0xfd, ..] => unsupported("zstd"),
            _ => Err(Trouble::attention("it is damaged, or is not a zip or tar.gz archive")),
        }
    }

    /// `ZipIterable` keeps no index, so memory does not grow with the class.
    fn zip(self, file: impl Read + Seek) -> Result<(), Trouble> {
        let mut archive = ZipIterable::try_new(file, zip::read::Config::default())
            .map_err(|_| damaged("its index cannot be read; it may have been cut short"))?;
        let entries = archive.files().map_err(damaged)?;
        while let Some(entry) = entries.next() {
            let entry = entry.map_err(damaged)?;
            let path = split_path(entry.name_raw());
            let (size, is_link) = (entry.size(), entry.is_symlink());
            let wanted = !entry.is_dir() && (self.wanted)(&path);
            // What is not opened costs nothing, however large: a zip may hold a whole target/.
            self.allowance.charge(if wanted { size } else { 0 })?;
            if !wanted && !is_link {
                (self.visit)(&path, if entry.is_dir() { Content::Folder } else { Content::Unread })?;
            } else if entry.encrypted() {
                (self.visit)(&path, Content::Unreadable("it is protected by a password".into()))?;
            } else {
                match entry.with_reader(entries.reader_mut(), ZipReadOptions::new()) {
                    Ok(file) if is_link => {
                        let mut target = Vec::new();
                        file.take(limits::LINK_BYTES).read_to_end(&mut target).map_err(damaged)?;
                        (self.visit)(&path, Content::Link(decode_name(&target)))?;
                    }
                    // The byte past the declared size makes the reader reach the end and check the CRC.
                    Ok(file) => (self.visit)(&path, Content::File { size, bytes: &mut file.take(size + 1) })?,
                    Err(cause) => (self.visit)(&path, Content::Unreadable(format!("it cannot be unpacked ({cause})")))?,
                }
            }
        }
        Ok(())
    }

    fn tar(self, stream: impl Read) -> Result<(), Trouble> {
        let left = Cell::new(MIB);
        let mut archive = tar::Archive::new(Capped { stream, left: &left });
        for entry in archive.entries().map_err(damaged)? {
            let mut entry = entry.map_err(damaged)?;
            let (path, size, kind) = (split_path(&entry.path_bytes()), entry.size(), entry.header().entry_type());
            self.allowance.charge(size)?;
            left.set(size + MIB);
            let content = if kind.is_pax_global_extensions() {
                continue;
            } else if kind.is_dir() {
                Content::Folder
            } else if kind.is_symlink() {
                Content::Link(decode_name(&entry.link_name_bytes().unwrap_or_default()))
            } else if !(self.wanted)(&path) {
                Content::Unread
            } else if kind.is_hard_link() {
                // Its target is a path from the archive's root.
                let target = split_path(&entry.link_name_bytes().unwrap_or_default());
                let folder = &path[..path.len().saturating_sub(1)];
                let shared = folder.iter().zip(&target).take_while(|(a, b)| a == b).count();
                Content::Link("../".repeat(folder.len() - shared) + &target[shared..].join("/"))
            } else if kind.is_file() || kind.is_contiguous() || kind.is_gnu_sparse() {
                Content::File { size, bytes: &mut entry }
            } else {
                Content::Unread
            };
            (self.visit)(&path, content)?;
        }
        // The checksum of a gzip file comes last.
        io::copy(&mut archive.into_inner(), &mut io::sink()).map(drop).map_err(damaged)
    }
}

fn damaged(cause: impl Display) -> Trouble {
    Trouble::attention(format!("the archive is damaged ({})", clip(&cause.to_string(), 100)))
}

/// Bounds what is read between two entries, since the tar reader holds a long name in memory whatever its size.
struct Capped<'a, R> {
    stream: R,
    left: &'a Cell<u64>,
}

impl<R: Read> Read for Capped<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        let left = self.left.get().checked_sub(count as u64).ok_or_else(|| io::Error::other("oversized header"))?;
        self.left.set(left);
        Ok(count)
    }
}
