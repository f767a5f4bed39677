import copy, json, os
import os.path
from os import path
from os.path import basename, splitext
from pathlib import Path, PurePath, PurePosixPath
upload = "uploads/2024/Report.final.PDF"
#---
os.path.join("static", "img", "logo.png"), os.path.join("a", "/b", ""), os.sep, os.path.sep, path is os.path
#=> ('static/img/logo.png', '/b/', '/', '/', True)
basename(upload), os.path.dirname(upload), splitext(upload)[1].lower(), splitext(".bashrc"), os.path.split("/a//b/")
#=> ('Report.final.PDF', 'uploads/2024', '.pdf', ('.bashrc', ''), ('/a//b', ''))
splitext(basename(upload))[0] + "-thumb.webp", os.path.normpath("/a/./b/../c//"), os.path.isabs(upload)
#=> ('Report.final-thumb.webp', '/a/c', False)
os.path.relpath("/blog/2024/tea", "/blog/2023"), os.path.relpath("docs/api", start="docs/guide"), os.path.relpath("a/../b")
#=> ('../2024/tea', '../api', 'b')
os.path.commonpath(["/a/b/c", "/a/bb"]), os.path.commonprefix(["/a/b/c", "/a/bb"]), os.path.commonprefix([])
#=> ('/a', '/a/b', '')
os.path.join(Path("a"), "b"), os.fspath(Path("a/")), basename(Path(upload))
#=> ('a/b', 'a', 'Report.final.PDF')
Path(upload).name, Path(upload).stem, Path(upload).suffix, Path(upload).suffixes, Path(upload).parent.name
#=> ('Report.final.PDF', 'Report.final', '.PDF', ['.final', '.PDF'], '2024')
Path("static") / "img" / "logo.png", "/srv" / PurePosixPath("www"), str(Path("a", "b")), f"{Path('a//b/./c')}", Path()
#=> (PosixPath('static/img/logo.png'), PurePosixPath('/srv/www'), 'a/b', 'a/b/c', PosixPath('.'))
Path(upload).with_suffix(".webp").as_posix(), Path(upload).with_name("x.txt"), Path(upload).with_stem("small")
#=> ('uploads/2024/Report.final.webp', PosixPath('uploads/2024/x.txt'), PosixPath('uploads/2024/small.PDF'))
Path("/docs/guide/intro").parts, [str(parent) for parent in reversed(Path("/docs/guide/intro").parents)]
#=> (('/', 'docs', 'guide', 'intro'), ['/', '/docs', '/docs/guide'])
Path(upload).parents[1], Path(upload).parents[-1], Path(upload).parents[:2], len(Path(upload).parents), Path("uploads") in Path(upload).parents
#=> (PosixPath('uploads'), PosixPath('.'), (PosixPath('uploads/2024'), PosixPath('uploads')), 3, True)
Path(upload).relative_to("uploads"), Path(upload).is_relative_to("up"), Path("a/b").relative_to("a/c/d", walk_up=True)
#=> (PosixPath('2024/Report.final.PDF'), False, PosixPath('../../b'))
Path(upload).match("*.PDF"), Path(upload).match("*.pdf", case_sensitive=False), Path(upload).match("202[0-4]/*")
#=> (True, True, True)
Path("a").joinpath("b", Path("c")), Path("/a").is_absolute(), Path("//a").anchor, Path("/a").root, Path("a").drive
#=> (PosixPath('a/b/c'), True, '//', '/', '')
sorted([Path("a-b"), Path("a/b"), Path("a")]), Path("a/") == PurePath("a"), Path("a") == "a", len({Path("a"), Path("./a")})
#=> ([PosixPath('a'), PosixPath('a/b'), PosixPath('a-b')], True, False, 1)
isinstance(Path("a"), Path), isinstance(Path("a"), PurePath), isinstance(PurePath("a"), Path), type(PurePath()).__name__, copy.deepcopy(Path("a"))
#=> (True, True, False, 'PurePosixPath', PosixPath('a'))
folder = Path("a")
folder /= "b"
folder, bool(Path(""))
#=> (PosixPath('a/b'), True)
Path(None)
#=> raises TypeError: argument should be a str or an os.PathLike object where __fspath__ returns a str, not 'NoneType'
Path("a") / 5
#=> raises TypeError: unsupported operand type(s) for /: 'PosixPath' and 'int'
Path("a") + "b"
#=> raises TypeError: unsupported operand type(s) for +: 'PosixPath' and 'str'
os.path.join("a", None)
#=> raises TypeError: join() argument must be str, bytes, or os.PathLike object, not 'NoneType'
os.path.basename(None)
#=> raises TypeError: expected str, bytes or os.PathLike object, not NoneType
Path("a").with_suffix("txt")
#=> raises ValueError: Invalid suffix 'txt'
Path("a").relative_to("b")
#=> raises ValueError: 'a' is not in the subpath of 'b'
Path("a").parents[1]
#=> raises IndexError: 1
Path("a").tea
#=> raises AttributeError: 'PosixPath' object has no attribute 'tea'
json.dumps(Path("a"))
#=> raises TypeError: Object of type PosixPath is not JSON serializable
os.path.commonpath(["/a", "b"])
#=> raises ValueError: Can't mix absolute and relative paths
os.path.commonpath([])
#=> raises ValueError: commonpath() arg is an empty sequence
os.path.relpath("")
#=> raises ValueError: no path specified
