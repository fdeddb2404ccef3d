// Reading and writing what users keep in files. Every reader throws InputError with the place and the cause.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/answer.hpp"
#include "model/document.hpp"
#include "model/triplets.hpp"

namespace smdd {

/// The bytes of a file, or of standard input for "-".
std::string read_file(const std::string& path);

/// Replaces a file in one step: on any failure, what was there stays as it was.
void write_file(const std::string& path, std::string_view content);

/// Reads an instance from a JSON or CSV file. `machines` is the count for a file that gives none.
/// What was ignored is added to `warnings`.
Document load_document(const std::string& path, std::optional<std::size_t> machines,
                       std::vector<std::string>& warnings);

/// Reads an object with `value`, `schedule` or both, or a bare number. Anything after it is an error.
ClaimedAnswer answer_from_json(std::string_view json, Scale scale = {});

/// One line, without a line end, in the user's units.
std::string to_json(const Answer& answer, Scale scale = {});

/// Reads `{"triplets": [[x, y, z], ...]}`.
Triplets triplets_from_json(std::string_view json);

}  // namespace smdd
