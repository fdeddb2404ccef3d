// Reading and writing what users keep in files. Every reader throws InputError with the place and the cause.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <smdd/json.hpp>

#include "formats/document.hpp"
#include "formats/files.hpp"
#include "model/answer.hpp"
#include "model/triplets.hpp"

namespace smdd {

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
