//! Reads a Git clone as it was at a deadline.
//!
//! Git never opens the student's repository, whose hooks, filters and configuration can run programs. It gets an
//! empty repository of ours, which borrows only the student's objects, and HEAD is resolved here.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use jiff::Timestamp;

use super::bundle::Bundle;
use super::entry::{Content, Role};
use super::folder;
use super::limits::{self, Allowance, MIB};
use super::names::{decode_name, split_path};
use super::trouble::{Trouble, copy};
use super::version::{Commit, Origin, Version};
use crate::error::Error;
use crate::sys::process::Process;
use crate::sys::scratch::Scratch;
use crate::sys::text::{clip, counted};

const PATIENCE: Duration = Duration::from_secs(120);
const MAX_COMMITS: &str = "--max-count=100000";
const MAX_LISTING_BYTES: u64 = 32 * MIB;
const MAX_COMPLAINT_BYTES: u64 = 4096;
const LINK_MODE: &str = "120000";

/// The `.git` of a submission's folder, or of the one folder in it that has one.
pub fn clone_in(submission: &Path) -> Option<PathBuf> {
    let git =
        |folder: &Path| Some(folder.join(".git")).filter(|git| !folder.is_symlink() && git.symlink_metadata().is_ok());
    git(submission).or_else(|| {
        let children = folder::children(submission).ok().filter(|_| !submission.is_symlink())?;
        let mut folders = children.iter().filter(|(name, path)| !name.starts_with('.') && path.is_dir());
        git(&folders.next().filter(|_| folders.next().is_none())?.1)
    })
}

pub fn read(git_dir: &Path, cutoff: Timestamp) -> Result<Version, Trouble> {
    let is_plain = |path: &Path| path.symlink_metadata().is_ok_and(|meta| meta.is_dir());
    let objects = git_dir.join("objects");
    if !is_plain(git_dir) || !is_plain(&objects) || objects.join("info/alternates").exists() {
        return Err(Trouble::attention("its .git is a link, or borrows from another repository; clone it afresh"));
    }
    let head =
        head(git_dir).ok_or_else(|| Trouble::attention("the clone has no commit that its HEAD can be traced to"))?;
    let git = Git::borrowing(git_dir, &head)?;
    let commit = git.last_commit(&head, cutoff)?;
    let bundle = git.files(&commit.id)?;
    let left_out = (commit.later > 0).then(|| format!(", and not the {} after it", counted(commit.later, "commit")));
    let note = Some(format!("commit {} was graded{}", commit.short(), left_out.unwrap_or_default()));
    Ok(Version { bundle, origin: Origin { attempt: None, commit: Some(commit) }, note })
}

fn small_file(path: &Path) -> Option<String> {
    path.symlink_metadata().ok().filter(|meta| meta.is_file() && meta.len() <= MAX_LISTING_BYTES)?;
    fs::read(path).ok().map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
}

fn head(git_dir: &Path) -> Option<String> {
    let head = small_file(&git_dir.join("HEAD"))?;
    let id = match head.trim().strip_prefix("ref: ") {
        Some(name) if !name.starts_with("refs/") || name.contains("..") => return None,
        Some(name) => small_file(&git_dir.join(name)).or_else(|| {
            let packed = small_file(&git_dir.join("packed-refs"))?;
            packed.lines().find_map(|line| Some(line.strip_suffix(name)?.strip_suffix(' ')?.to_owned()))
        })?,
        None => head,
    };
    Some(id.trim().to_owned()).filter(|id| [40, 64].contains(&id.len()) && id.bytes().all(|b| b.is_ascii_hexdigit()))
}

struct Git {
    own: Scratch,
    objects: PathBuf,
}

impl Git {
    fn borrowing(git_dir: &Path, head: &str) -> Result<Self, Trouble> {
        let own = Scratch::new().map_err(Trouble::Fault)?;
        let format = if head.len() == 64 { "sha256" } else { "sha1" };
        let config = format!(
            "[core]\nrepositoryformatversion = 1\nbare = true\ncommitGraph = false\n[extensions]\nobjectformat = {format}\n"
        );
        let shallow = small_file(&git_dir.join("shallow")).map(|ends| ("shallow", ends));
        fs::create_dir(own.path().join("refs")).map_err(Trouble::no_room)?;
        for (name, text) in
            [("config", config), ("HEAD", "ref: refs/heads/none\n".to_owned())].into_iter().chain(shallow)
        {
            fs::write(own.path().join(name), text).map_err(Trouble::no_room)?;
        }
        Ok(Self { own, objects: std::path::absolute(git_dir.join("objects")).map_err(Trouble::attention)? })
    }

    /// Along first parents, as a merged branch's commits may be older than their arrival.
    fn last_commit(&self, head: &str, cutoff: Timestamp) -> Result<Commit, Trouble> {
        let history = self.listing(&["rev-list", "--first-parent", "--timestamp", MAX_COMMITS, head])?;
        let in_time = |(later, line): (usize, &str)| {
            let (seconds, id) = line.split_once(' ')?;
            let time = Timestamp::from_second(seconds.parse().ok()?).ok().filter(|&time| time <= cutoff)?;
            Some(Commit { id: id.to_owned(), time, later, cutoff })
        };
        String::from_utf8_lossy(&history).lines().enumerate().find_map(in_time).ok_or_else(|| {
            Trouble::attention(
                "every commit is after the deadline; to grade one, give an extension or a `submitted` time",
            )
        })
    }

    fn files(&self, commit: &str) -> Result<Bundle, Trouble> {
        let (mut bundle, allowance) = (Bundle::default(), Allowance::for_submission());
        let (mut wanted, mut ids) = (Vec::new(), String::new());
        for entry in self.listing(&["ls-tree", "-r", "-z", "-l", commit])?.split(|&byte| byte == 0) {
            let Some(tab) = entry.iter().position(|&byte| byte == b'\t') else { continue };
            let (facts, path) = (String::from_utf8_lossy(&entry[..tab]), split_path(&entry[tab + 1..]));
            match facts.split_whitespace().collect::<Vec<_>>()[..] {
                [mode, "blob", id, size] if Role::of(&path).is_read() => {
                    let size: u64 = size.parse().map_err(|_| damaged("a file is missing from it"))?;
                    allowance.charge(size)?;
                    ids += &format!("{id}\n");
                    wanted.push((path, size, mode == LINK_MODE));
                }
                _ => bundle.add(&path, Content::Unread, &allowance)?,
            }
        }
        let mut blobs = BufReader::new(self.run(&["cat-file", "--batch"], &ids)?);
        for (path, size, is_link) in wanted {
            let mut header = String::new();
            blobs.read_line(&mut header).map_err(Trouble::no_room)?;
            if !header.ends_with(&format!(" blob {size}\n")) {
                return Err(damaged("a file is missing from it"));
            }
            let mut bytes = blobs.by_ref().take(size);
            if is_link {
                let mut target = Vec::new();
                copy(&mut bytes, &mut target, limits::LINK_BYTES)?;
                bundle.add(&path, Content::Link(decode_name(&target)), &allowance)?;
            } else {
                bundle.add(&path, Content::File { size, bytes: &mut bytes }, &allowance)?;
            }
            // What was not read, and the line feed after it.
            let rest = bytes.limit() as i64 + 1;
            blobs.seek_relative(rest).map_err(Trouble::no_room)?;
        }
        Ok(bundle)
    }

    fn listing(&self, args: &[&str]) -> Result<Vec<u8>, Trouble> {
        let mut listing = Vec::new();
        if copy(&mut self.run(args, "")?, &mut listing, MAX_LISTING_BYTES)? == MAX_LISTING_BYTES {
            return Err(Trouble::attention(format!("it has more than the limit of {} files", limits::ENTRIES)));
        }
        Ok(listing)
    }

    /// Returns the output, from its start.
    fn run(&self, args: &[&str], input: &str) -> Result<File, Trouble> {
        let file = || tempfile::tempfile().map_err(Trouble::no_room);
        let (mut stdin, mut stdout, mut stderr) = (file()?, file()?, file()?);
        stdin.write_all(input.as_bytes()).and_then(|()| stdin.rewind()).map_err(Trouble::no_room)?;
        let shared = |file: &File| file.try_clone().map(Stdio::from).map_err(Trouble::no_room);
        let mut command = Command::new("git");
        command.args(args).current_dir(self.own.path()).stdin(stdin).stdout(shared(&stdout)?).stderr(shared(&stderr)?);
        let kept = ["PATH", "SYSTEMROOT"].into_iter().filter_map(|name| Some((name, std::env::var_os(name)?)));
        command.env_clear().envs(kept).env("GIT_CONFIG_NOSYSTEM", "1").env("HOME", self.own.path());
        command.env("GIT_DIR", self.own.path()).env("GIT_OBJECT_DIRECTORY", &self.objects);
        let status = Process::spawn(command).and_then(|mut git| git.wait(PATIENCE)).map_err(|cause| {
            Trouble::Fault(Error::fault(
                format!("cannot run git: {cause}"),
                "install Git: a deadline for clones needs it",
            ))
        })?;
        let mut complaint = Vec::new();
        stdout.rewind().and_then(|()| stderr.rewind()).map_err(Trouble::no_room)?;
        copy(&mut stderr, &mut complaint, MAX_COMPLAINT_BYTES)?;
        match status {
            Some(status) if status.success() => Ok(stdout),
            Some(_) => Err(damaged(String::from_utf8_lossy(&complaint).lines().last().unwrap_or_default())),
            None => Err(damaged("git did not finish reading it")),
        }
    }
}

fn damaged(cause: &str) -> Trouble {
    Trouble::attention(format!("the clone cannot be read ({}); clone it afresh, in full", clip(cause, 100)))
}
