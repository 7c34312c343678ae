#!/usr/bin/env bash
# Writes the manual page from the executable's own help, so that the two agree: `man_page.sh AMPLGEN OUTPUT`.
set -euo pipefail
amplgen=$1

# Turns the help of one command into a subsection. Options start in column 3, and their wrapped text further right.
subsection() {
  "$amplgen" "$@" --help | sed -E '
    s/\\/\\e/g
    /^(Options:)?$/d
    s/^Usage: (.*)/.SS "\1"/
    s/^  (-.) \[ (--[^ ]+) \]/  \1, \2/
    s/^  (-[^ ]+( --[^ ]+)?( [A-Z][A-Z=]*)?)( +|$)/.TP\n.B \1\n/
    s/^ +//
    s/\n$//
    s/-/\\-/g'
}

{
  cat <<ROFF
.TH AMPLGEN 1 "" "$("$amplgen" --version)" "User Commands"
.SH NAME
amplgen \- generate and compile one-loop amplitudes
.SH SYNOPSIS
.B amplgen
.IR CARD " [" OPTIONS ]
.br
.B amplgen
.IR "COMMAND OPERAND" " [" OPTIONS ]
.SH DESCRIPTION
.B amplgen
reads a process card, and writes and compiles a library that evaluates the Born and its one-loop QCD correction.
Programs call the library from C++, C, Fortran or Python, or through BLHA. A card looks like this:
.PP
.EX
model   = massless\-qcd
process = u u\(ti > b b\(ti b b\(ti
.EE
.PP
Results go to standard output, and progress and messages to standard error.
.SH COMMANDS
ROFF
  subsection ./CARD
  for command in $("$amplgen" --help | sed -n 's/^  amplgen \([a-z][a-z-]*\) .*/\1/p'); do subsection "$command"; done
  cat <<'ROFF'
.SH ENVIRONMENT
.TP
.B CXX
The compiler for generated code; by default, c++.
.TP
.B CXXFLAGS
Flags that follow amplgen's own.
.TP
.B AMPLGEN_CACHE
The folder of compiled kernels, or off; by default, amplgen in the user's cache folder.
.SH "EXIT STATUS"
0 on success, 2 for wrong input and 1 for any other failure.
.SH FILES
.TP
.I share/amplgen/
Under the prefix of the installation: the bundled models, the Fortran module and the Python package.
.TP
.I share/doc/amplgen/
The full manual and the examples.
ROFF
} >"$2"
