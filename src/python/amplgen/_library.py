"""Loads a generated library."""

import ctypes
import os
import struct
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._runtime import Runtime, floats

# The loader never reads a path twice, so it would go on serving a library that has since been generated anew.
_loaded_files: dict[Path, tuple[int, int]] = {}


def _library_in(directory: Path) -> Path:
    manifest = directory / "amplgen.manifest"
    if not manifest.is_file():
        raise FileNotFoundError(f"{directory} is no directory that amplgen generated; make one with 'amplgen CARD'")
    lines = manifest.read_text(encoding="utf-8", errors="replace").splitlines()
    names = [line.removeprefix("name ") for line in lines if line.startswith("name ")]
    if lines[:1] != ["amplgen-manifest 1"] or len(names) != 1 or not names[0].isidentifier():
        raise OSError(f"{manifest} is no manifest that this release of amplgen can read")
    path = directory / "lib" / f"lib{names[0]}.so"
    if not path.is_file():
        raise FileNotFoundError(f"{path} is missing; run 'amplgen CARD' without --no-compile")
    return path


def _require_whole(path: Path) -> None:
    """The loader does not look at a file's size, so a partial copy would end Python with a bus error."""
    with path.open("rb") as file:
        header = file.read(64)
        if len(header) < 64 or not header.startswith(b"\x7fELF\x02\x01"):
            return  # the loader refuses it by itself
        (table,) = struct.unpack_from("<Q", header, 40)
        size, count, names = struct.unpack_from("<3H", header, 58)
        file.seek(min(table, path.stat().st_size))
        sections = file.read(size * count)
    string_table = struct.pack("<I", 3)
    if count > 0 and (len(sections) < size * count or sections[size * names + 4 :][:4] != string_table):
        raise OSError(f"{path} is cut short or damaged; copy it again, or remove it and run 'amplgen CARD'")


def _load(path: Path) -> ctypes.CDLL:
    status = path.stat()
    identity = (status.st_ino, status.st_mtime_ns)
    if _loaded_files.get(path, identity) != identity:
        raise OSError(f"{path} has changed since it was loaded; restart Python, or generate into another directory")
    _require_whole(path)
    library = ctypes.CDLL(str(path))
    _loaded_files[path] = identity
    return library


class Library:
    """A generated library, from its directory or from the path of its libNAME.so. Raises OSError if it cannot load."""

    name: str
    channels: tuple[str, ...]
    """The process lines, in the order of the channels' numbers."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        file = Path(path).absolute()
        if file.is_dir():
            file = _library_in(file)
        self.name = file.name.removeprefix("lib").removesuffix(".so")
        library = _load(file.resolve())
        try:
            entry = library[self.name + "_library"]
            self._runtime = Runtime(library)
        except AttributeError as error:
            raise OSError(f"{file} is no library of amplgen's, or its runtime is too old: {error}") from None
        entry.restype = ctypes.c_void_p
        self._tables: int = entry()
        count = self._runtime.call("channel_count", self._tables)
        self.channels = tuple(self._runtime.call("channel_process", self._tables, i).decode() for i in range(count))

    def __repr__(self) -> str:
        return f"<amplgen.Library {self.name}>"

    def polarisation(self, momentum: ArrayLike, reference: ArrayLike) -> NDArray[np.complex128]:
        """The vectors of helicity +1 for light-like momenta of shape (..., 4), orthogonal to `reference`."""
        momenta = floats(momentum)
        if momenta.shape[-1:] != (4,):
            raise ValueError(f"momenta must have the shape (..., 4), not {momenta.shape}")
        out = np.empty(momenta.shape, np.complex128)
        self._runtime.call_batch("polarisation", momenta.shape[:-1], momenta, floats(reference, momenta.shape), out)
        return out
