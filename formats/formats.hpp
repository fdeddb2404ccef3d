// Reading and writing what users keep in files. Every reader throws InputError with the place and the cause.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <smdd/json.hpp>

#include "formats/document.hpp"
#include "model/answer.hpp"
#include "model/triplets.hpp"

namespace smdd {

/// The bytes of a file, or of standard input for "-".
std::string read_file(const std::string& path);

/// What a message calls that file.
std::string file_label(const std::string& path);

/// Replaces a file in one step: on any failure, what was there stays as it was. A symbolic link is followed,
/// permissions are kept, and "-", a device or a pipe is written to directly.
void write_file(const std::string& path, std::string_view content);

/// Throws InputError now if `write_file` is sure to fail later, or would replace the file `input`.
void check_output_path(const std::string& path, const std::string& input = "");

/// Whether `write_file` would write to standard output.
bool is_standard_output(const std::string& path);

/// Reads an instance from a JSON or CSV file. `machines` is the count for a file that gives none.
/// What was ignored is added to `warnings`.
Document load_document(const std::string& path, std::optional<std::size_t> machines,
                       std::vector<std::string>& warnings);

/// Reads an answer to that instance from a JSON file, or from a schedule in CSV. The document is given the
/// answer's objective, or else `asked`; it is an error if they differ.
ClaimedAnswer load_answer(const std::string& path, Document& document, std::optional<Objective> asked,
                          std::vector<std::string>& warnings);

Triplets load_triplets(const std::string& path);

/// Triplets if the file has that key, and otherwise an instance, which may be a counterexample's `instance`.
std::variant<Document, Triplets> load_document_or_triplets(const std::string& path,
                                                           std::optional<std::size_t> machines,
                                                           std::vector<std::string>& warnings);

/// Reads an instance from UTF-8 text.
Document document_from_json(std::string text, std::optional<std::size_t> machines);
Document document_from_csv(std::string_view text, std::optional<std::size_t> machines,
                           std::vector<std::string>& warnings);

/// A row for each job: those of the schedule in its order, then the rejected ones with their reasons. No cell
/// can be taken for a formula. The schedule must be valid and sorted by machine.
std::string to_csv(const Document& document, const Answer& answer);

/// Reads the columns `job`, `machine` and `start`. A row with no machine and no start is a rejected job.
Schedule schedule_from_csv(std::string_view text, const Document& document,
                           std::vector<std::string>& warnings);

/// One line, without a line end, in the user's units.
std::string to_json(const Answer& answer, Scale scale);

/// Reads `{"triplets": [[x, y, z], ...]}`.
Triplets triplets_from_json(std::string_view json);

}  // namespace smdd
