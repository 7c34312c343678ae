#include "generator/card/library_name.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <string_view>

#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_library_name_length = 64;

constexpr std::string_view language_words =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await co_return co_yield "
    "compl concept const const_cast consteval constexpr constinit continue decltype default delete do double "
    "dynamic_cast else enum explicit export extern false final float for friend goto if import inline int long main "
    "module mutable namespace new noexcept not not_eq nullptr operator or or_eq override private protected public "
    "register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct "
    "switch template this thread_local throw true try typedef typeid typename typeof union unsigned using virtual void "
    "volatile while xor xor_eq";

/// Namespaces, types, macros and inline functions that the usual headers declare.
constexpr std::string_view declared_words =
    "std posix boost fmt xsimd qd dd_real qd_real Eigen abi abi1 linux unix i386 assert errno offsetof alloca atexit "
    "at_quick_exit stdin stdout stderr va_arg va_copy va_end va_list va_start complex imaginary noreturn tm timespec "
    "timeval timex itimerspec lconv fd_set fd_mask uint ulong ushort u_char u_int u_long u_short sched_param sigevent "
    "random_data drand48_data obstack fpclassify isfinite isnormal signbit iszero issubnormal issignaling iscanonical "
    "iseqsig math_errhandling sqr npwr nint aint inv nroot sincosh polyeval polyroot ddrand qdrand to_double to_int "
    "crypt divrem rem mul_pwr2 fpu_fix_start fpu_fix_end sched_priority BYTE_ORDER DECIMAL_DIG MAX_CANON MAX_INPUT "
    "PIPE_BUF R_OK W_OK X_OK STDIN_FILENO STDOUT_FILENO STDERR_FILENO "
    "I EOF NAN BUFSIZ FILE NULL INFINITY WEOF MAXFLOAT NFDBITS NZERO NDEBUG CSIGNAL WNOHANG WUNTRACED "
    "WSTOPPED WEXITED WCONTINUED WNOWAIT L_tmpnam L_ctermid L_cuserid P_tmpdir";

/// NAME.h and libNAME.so would hide these headers and libraries, and CMake keeps the last few for its own targets.
constexpr std::string_view file_words =
    "ctype dlfcn endian fcntl features fenv immintrin inttypes libintl limits locale malloc math memory pthread sched "
    "semaphore setjmp stdarg stdatomic stdbool stddef stdint stdio stdlib string strings syscall tgmath threads uchar "
    "unistd wchar wctype c m dl rt gcc gcc_s gomp gfortran mvec quadmath all clean help install";

/// The stems of the C library's types, which end in "_t".
constexpr std::string_view type_stems =
    "size ssize ptrdiff nullptr max_align wchar wint wctype wctrans char8 char16 char32 mbstate div ldiv lldiv time "
    "clock clockid timer fpos fpos64 off off64 loff pid uid gid id key dev ino ino64 mode nlink blksize blkcnt error "
    "float double locale sigset fenv fexcept useconds suseconds socklen caddr daddr register quad cpu_set fsid "
    "blkcnt64 fsblkcnt fsblkcnt64 fsfilcnt fsfilcnt64 u_quad comparison_fn";

constexpr std::string_view macro_prefixes =
    "M_ FP_ FE_ FLT_ DBL_ LDBL_ LC_ SEEK_ EXIT_ HUGE_ MATH_ ATOMIC_ PTHREAD_ CLOCK SIG PRI SCN FD_ QD_ XSIMD_ AMPLGEN "
    "CPU_ SCHED_ CLONE_ ADJ_ MOD_ STA_ SYS_ TIME RENAME_ NL_ F_ L_ SNAN CLOSE_RANGE_ pthread_";

bool is_listed(std::string_view list, const std::string& word) {
  return std::ranges::count(split_words(list), word) > 0;
}

bool looks_like_system_macro(const std::string& name) {
  const auto is_prefix = [&](const std::string& prefix) { return name.starts_with(prefix); };
  if (std::ranges::any_of(split_words(macro_prefixes), is_prefix)) return true;
  if (name != upper_case(name)) return false;
  const bool like_error_number = name.size() > 2 && name[0] == 'E' && name.find('_') == std::string::npos;
  return like_error_number || name.ends_with("_MAX") || name.ends_with("_MIN") || name.ends_with("_WIDTH") ||
         name.ends_with("_BIT") || name.ends_with("_ENDIAN");
}

bool looks_like_system_type(const std::string& name) {
  if (!name.ends_with("_t")) return false;
  return name.starts_with("int") || name.starts_with("uint") || name.starts_with("u_int") ||
         name.starts_with("cookie_") || is_listed(type_stems, name.substr(0, name.size() - 2));
}

bool is_reserved_name(const std::string& name) {
  // The C library has thousands of functions, so the copy in this process is asked in place of a list.
  return is_listed(language_words, name) || is_listed(declared_words, name) || is_listed(file_words, name) ||
         fold_case(name).starts_with("amplgen") || looks_like_system_macro(name) || looks_like_system_type(name) ||
         dlsym(RTLD_DEFAULT, name.c_str()) != nullptr;
}

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Letters and digits, with single underscores between them.
std::string identifier_characters(const std::string& text) {
  std::string name;
  for (const char c : text) {
    if (is_ascii_letter(c) || (c >= '0' && c <= '9')) {
      name += c;
    } else if (!name.empty() && name.back() != '_') {
      name += '_';
    }
  }
  return name.substr(0, name.find_last_not_of('_') + 1);
}

std::string safe_library_name(const std::string& text) {
  std::string name = identifier_characters(text);
  if (name.empty() || !is_ascii_letter(name[0]) || is_reserved_name(name)) name = "process_" + name;
  return identifier_characters(name.substr(0, max_library_name_length));
}

}  // namespace

std::string default_library_name(const std::filesystem::path& card) { return safe_library_name(card.stem().string()); }

void check_library_name(const std::string& name, const Location& where) {
  const std::string safe = safe_library_name(name);
  if (name == safe) return;
  const bool well_formed = !name.empty() && name.size() <= max_library_name_length && is_ascii_letter(name[0]) &&
                           name == identifier_characters(name);
  throw InputError(where, "the name " + in_quotes(name) +
                              (well_formed ? " is taken by C++, the system's libraries or amplgen"
                                           : " must start with a letter and hold only ASCII letters and digits, with "
                                             "single underscores between them, 64 at most") +
                              "; " + in_quotes(safe) + " would do");
}

}  // namespace amplgen
