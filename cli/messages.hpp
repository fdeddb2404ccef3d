// Standard error. A message that cannot be written is dropped: it never ends the program or changes its
// status.
#pragma once

#include <string_view>

namespace smdd::cli {

/// Writes the text as it is.
void write_stderr(std::string_view text);

/// "smdd: MESSAGE", on a line.
void tell(std::string_view message);

/// "smdd: warning: MESSAGE", on a line.
void warn(std::string_view message);

}  // namespace smdd::cli
