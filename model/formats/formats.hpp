// Reading and writing what users keep in files. Every reader throws InputError with the place and the cause.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/answer.hpp"
#include "model/document.hpp"
#include "model/triplets.hpp"

namespace smdd {

/// The bytes of a file, or of standard input for "-".
std::string read_file(const std::string& path);

/// What a message calls that file.
std::string file_label(const std::string& path);

/// Replaces a file in one step: on any failure, what was there stays as it was. A symbolic link is followed,
/// permissions are kept, and "-", a device or a pipe is written to directly.
void write_file(const std::string& path, std::string_view content);

/// Reads an instance from a JSON or CSV file. `machines` is the count for a file that gives none.
/// What was ignored is added to `warnings`.
Document load_document(const std::string& path, std::optional<std::size_t> machines,
                       std::vector<std::string>& warnings);

/// Reads an answer to that instance from a JSON file, or from a schedule in CSV.
ClaimedAnswer load_answer(const std::string& path, const Document& document,
                          std::vector<std::string>& warnings);

Triplets load_triplets(const std::string& path);

/// Reads an instance from UTF-8 text.
Document document_from_json(std::string text, std::optional<std::size_t> machines);

/// Reads an object with `value`, `schedule` or both, or a bare number. Anything after it is an error.
ClaimedAnswer answer_from_json(std::string_view json, Scale scale = {});

/// One line, without a line end, in the user's units.
std::string to_json(const Answer& answer, Scale scale = {});

/// Reads `{"triplets": [[x, y, z], ...]}`.
Triplets triplets_from_json(std::string_view json);

}  // namespace smdd
