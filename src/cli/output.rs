//! Files that the commands write. One that is there already stays as it was until the new one is whole.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use same_file::Handle;

use super::remark;
use crate::export::paper::Section;
use crate::export::{Typesetter, html, pages};

/// Which of these the file's extension is.
pub fn kind_of(path: &Path, kinds: &[&'static str]) -> Result<&'static str, String> {
    let extension = path.extension().unwrap_or_default();
    let kind = kinds.iter().find(|kind| extension.eq_ignore_ascii_case(kind));
    kind.copied().ok_or(format!("{} has to end in one of .{}", path.display(), kinds.join(", .")))
}

pub fn save(path: &Path, parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<(), String> {
    write(path, |mut file| parts.into_iter().try_for_each(|part| file.write_all(part.as_ref())))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))
}

/// Saves a file that has its letters drawn in it.
pub fn typeset(
    path: &Path,
    dark: bool,
    make: impl FnOnce(&Typesetter) -> Result<Vec<u8>, String>,
) -> Result<(), String> {
    let typesetter = Typesetter::new(dark);
    save(path, [make(&typesetter)?])?;
    let missing = typesetter.missing();
    if !missing.is_empty() {
        remark(&format!(
            "warning: {}: no font on this computer has {missing:?}, colour fonts aside; install one that does",
            path.display()
        ));
    }
    Ok(())
}

pub fn save_sections(path: &Path, kind: &str, title: &str, sections: Vec<Section>, dark: bool) -> Result<(), String> {
    let sections = sections.into_iter();
    match kind {
        "pdf" => typeset(path, dark, |typesetter| typesetter.pdf(title, sections.flat_map(pages))),
        _ => save(
            path,
            [html::paper_head(title, dark)].into_iter().chain(sections.flat_map(|it| html::section(it, dark))),
        ),
    }
}

/// Refuses to write over an input under any of its names, standard input included.
pub fn spare_inputs<'a>(output: &Path, inputs: impl IntoIterator<Item = Option<&'a Path>>) -> Result<(), String> {
    // Opening a pipe would wait for its other end.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok())?;
    let Some(target) = handle(output) else { return Ok(()) };
    let mut inputs = inputs
        .into_iter()
        .flatten()
        .filter_map(|path| if path == Path::new("-") { Handle::stdin().ok() } else { handle(path) });
    match inputs.any(|input| input == target) {
        true => Err(format!("{} would overwrite the graph; give it another name", output.display())),
        false => Ok(()),
    }
}

/// Writes a file beside the path, and renames it. A device, a pipe, or a file in a closed folder is written in place.
pub fn write(path: &Path, fill: impl FnOnce(File) -> io::Result<()>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file())
        || old.is_none() && path.is_symlink()
        || path.starts_with("/dev/fd")
        || path == Path::new("/dev/stdout")
    {
        return fill(File::create(path)?);
    }
    let target = match old {
        Some(_) => OpenOptions::new().write(true).open(path).and_then(|_| path.canonicalize())?,
        None => path.into(),
    };
    let draft: PathBuf = target.with_file_name(format!(".pram-mst-{}.part", std::process::id()));
    remove_if_interrupted(&draft);
    let file = match File::create_new(&draft) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => return fill(File::create(path)?),
        file => file?,
    };
    let kept = old.map_or(Ok(()), |old| file.set_permissions(old.permissions()));
    kept.and_then(|()| fill(file))
        .and_then(|()| fs::rename(&draft, &target))
        .inspect_err(|_| _ = fs::remove_file(&draft))
}

/// On Ctrl+C, removes the latest file that was given here, if it still exists, and ends the command.
fn remove_if_interrupted(draft: &Path) {
    /// What a shell reports for a command that Ctrl+C has ended.
    const INTERRUPTED: i32 = 130;
    static DRAFT: Mutex<Option<PathBuf>> = Mutex::new(None);
    if let Ok(mut latest) = DRAFT.lock() {
        *latest = Some(draft.into());
    }
    // This fails if the handler is set already, or if the command was started with Ctrl+C ignored.
    _ = ctrlc::try_set_handler(|| {
        if let Ok(Some(draft)) = DRAFT.lock().as_deref() {
            _ = fs::remove_file(draft);
        }
        std::process::exit(INTERRUPTED);
    });
}
