"""Writes the C source of toricld._native, which has all that the public headers declare.

Usage: generate.py INCLUDE_FOLDER VERSION OUTPUT DEPFILE
"""
import re
import sys
from pathlib import Path

import cffi

OTHER_LIBRARIES = """
typedef int... sig_atomic_t;
typedef long fmpz;
typedef fmpz fmpz_t[1];
typedef struct { fmpz num, den; } fmpq;
typedef fmpq fmpq_t[1];
typedef struct { long length; ...; } fmpz_poly_struct;
typedef fmpz_poly_struct fmpz_poly_t[1];
typedef struct { long length; ...; } fmpq_poly_struct;
typedef fmpq_poly_struct fmpq_poly_t[1];
typedef struct { ...; } fmpz_mat_struct;
typedef fmpz_mat_struct fmpz_mat_t[1];

void free(void *);
void flint_free(void *);
void flint_cleanup(void);
void fmpz_clear(fmpz *);
void fmpq_clear(fmpq *);
int fmpz_set_str(fmpz *, const char *, int);
char *fmpz_get_str(char *, int, const fmpz *);
void fmpz_poly_get_coeff_fmpz(fmpz *, const fmpz_poly_struct *, long);
void fmpq_poly_get_coeff_fmpq(fmpq *, const fmpq_poly_struct *, long);

static const char *const version;
extern "Python" void run_signal_handlers(void *, const char *, double);
"""
HEARING = 'extern "Python" void hear_notice(void *, tld_notice_kind, const char *);'


def constant(directive: re.Match[str]) -> str:
    """What cffi is to know of a line for the preprocessor: only the integer constants."""
    found = re.fullmatch(r"#define (\w+) (?:(\d+)|U?INT64_C\(\d+\)|\(1 << \d+\))", directive[0])
    return f"#define {found[1]} {found[2] or '...'}" if found else ""


def declarations(header: Path, seen: list[Path]) -> str:
    """Those of a header, after those of the headers that it includes, but for what is superseded."""
    if header in seen:
        return ""
    seen.append(header)
    text = header.read_text().replace("\\\n", "")
    included = re.findall(r"#include <toricld/(\w+\.h)>", text)
    text = re.sub(r"^#.*", constant, text, flags=re.MULTILINE)
    text = re.sub(r"TLD_(BEGIN|END)_API", "", text).replace("TLD_METHODS(TLD_METHOD_CONSTANT)", "...")
    return "".join(declarations(header.with_name(name), seen) for name in included) + text


def main(include: str, version: str, output: str, depfile: str) -> None:
    headers = sorted(Path(include, "toricld").glob("*.h"))
    seen: list[Path] = []
    ffi = cffi.FFI()
    ffi.cdef(OTHER_LIBRARIES + "".join(declarations(header, seen) for header in headers) + HEARING)
    source = "".join(f"#include <toricld/{header.name}>\n" for header in headers)
    ffi.set_source("toricld._native", source + f'static const char *const version = "{version}";\n')
    ffi.emit_c_code(output)
    inputs = [headers[0].parent, *headers]  # the folder changes when a header is added
    Path(depfile).write_text(" ".join(str(name).replace(" ", "\\ ") for name in [output + ":", *inputs]))


if __name__ == "__main__":
    main(*sys.argv[1:])
