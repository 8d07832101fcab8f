//! Files that the commands write. One that is there already stays as it was until the new one is whole.

use std::fs::{self, File, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

use same_file::Handle;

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
    let file = match File::create_new(&draft) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => return fill(File::create(path)?),
        file => file?,
    };
    let kept = old.map_or(Ok(()), |old| file.set_permissions(old.permissions()));
    kept.and_then(|()| fill(file))
        .and_then(|()| fs::rename(&draft, &target))
        .inspect_err(|_| _ = fs::remove_file(&draft))
}
