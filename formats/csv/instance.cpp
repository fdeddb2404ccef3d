// Instances from CSV, with a row for each job or a row for each job and machine.
#include <fmt/format.h>

#include "formats/csv/job_index.hpp"
#include "formats/formats.hpp"
#include "formats/limits.hpp"
#include "formats/quantities.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

/// A job while its rows are still coming, one for each machine.
class JobDraft {
public:
    /// 0 before the first row.
    Time length() const { return length_; }

    void add(const Job& row, std::size_t machine, std::size_t machines) {
        length_ = row.length;
        if (row.due[0] == barred && !due_.empty()) return;
        if (!can_run_) {
            due_.assign(machines, barred);
            release_ = {row.release[0]};
            weight_ = {row.weight[0]};
            can_run_ = row.due[0] != barred;
        }
        due_[machine] = row.due[0];
        set(release_, machine, row.release[0]);
        set(weight_, machine, row.weight[0]);
    }

    Job finish() && {
        return {length_, std::move(due_), field(std::move(release_)), field(std::move(weight_))};
    }

private:
    /// One value stands for all machines until a second differs, so a barred machine never makes a field
    /// vary.
    void set(std::vector<std::int64_t>& values, std::size_t machine, std::int64_t value) const {
        if (values.size() == 1 && values[0] == value) return;
        values.resize(due_.size(), values[0]);
        values[machine] = value;
    }

    static PerMachine field(std::vector<std::int64_t> values) {
        return values.size() == 1 ? PerMachine(values[0]) : PerMachine(std::move(values));
    }

    Time length_ = 0;
    bool can_run_ = false;
    std::vector<std::int64_t> due_;
    std::vector<std::int64_t> release_;
    std::vector<std::int64_t> weight_;
};

/// One pass over the numbers.
class JobReader {
public:
    JobReader(const CsvTable& table, const InstanceLayout& layout, const JobIndex& index, Scaler& scaler)
        : table_(table), layout_(layout), index_(index), scaler_(scaler) {}

    std::vector<Job> read() {
        if (layout_.machine) return read_pairs();
        std::vector<Job> jobs;
        jobs.reserve(index_.jobs);
        table_.each_row([&](const CsvRow& row) { jobs.push_back(read_row(row)); });
        return jobs;
    }

    /// The first line with an empty weight that matters.
    std::optional<std::size_t> line_without_weight() const { return line_without_weight_; }

private:
    std::int64_t read_cell(const CsvRow& row, std::size_t column, Quantity quantity) {
        if (quantity != Quantity::length && row.text(column).empty()) return when_absent(quantity);
        const Decimal number = row.number(column);
        if (const auto whole = scaler_.whole(number, quantity)) return *whole;
        row.fail(column, scaler_.objection(number, quantity));
    }

    std::int64_t when_absent(Quantity quantity) const {
        if (quantity == Quantity::due) return barred;
        return quantity == Quantity::weight ? scaler_.default_weight() : 0;
    }

    PerMachine read_field(const CsvRow& row, const Columns& columns, Quantity quantity) {
        if (columns.list.empty()) return when_absent(quantity);
        if (!columns.per_machine) return read_cell(row, columns.list[0], quantity);
        std::vector<std::int64_t> each;
        each.reserve(columns.list.size());
        for (const std::size_t column : columns.list) each.push_back(read_cell(row, column, quantity));
        return each;
    }

    Job read_row(const CsvRow& row) {
        Job job{read_cell(row, layout_.length, Quantity::length), read_field(row, layout_.due, Quantity::due),
                read_field(row, layout_.release, Quantity::release),
                read_field(row, layout_.weight, Quantity::weight)};
        const Columns& weights = layout_.weight;
        for (std::size_t i = 0; i < weights.list.size() && !line_without_weight_; ++i) {
            const bool matters = job.due[i] != barred || (job.due.is_list() && !weights.per_machine);
            if (matters && row.text(weights.list[i]).empty()) line_without_weight_ = row.line();
        }
        return job;
    }

    std::vector<Job> read_pairs() {
        std::vector<JobDraft> drafts(index_.jobs);
        auto pair = index_.pairs.begin();
        table_.each_row([&](const CsvRow& row) {
            const auto [j, machine] = *pair++;
            const Job part = read_row(row);
            // In a pass whose scale has proved too coarse, some lengths are stand-ins.
            if (drafts[j].length() != 0 && drafts[j].length() != part.length && scaler_.fine_enough()) {
                row.fail(layout_.length,
                         "differs from the job's earlier rows; a length cannot depend on the machine");
            }
            drafts[j].add(part, machine, index_.machine_names.size());
        });
        std::vector<Job> jobs;
        jobs.reserve(drafts.size());
        for (JobDraft& draft : drafts) jobs.push_back(std::move(draft).finish());
        return jobs;
    }

    const CsvTable& table_;
    const InstanceLayout& layout_;
    const JobIndex& index_;
    Scaler& scaler_;
    std::optional<std::size_t> line_without_weight_;
};

bool says_total(const std::string& name) {
    const std::string word = lowered(name);
    return word.starts_with("total") || word == "grand total" || word == "subtotal" || word == "sum" ||
           word == "summe";
}

/// Sheets often have a row of totals, which would otherwise pass for one very valuable job.
void check_for_totals(const CsvTable& table, const InstanceLayout& layout, const Document& document,
                      std::vector<std::string>& warnings) {
    const std::vector<Job>& jobs = document.instance.jobs();
    if (layout.machine || document.job_names.empty() || jobs.size() < 2) return;
    Wide lengths = 0;
    Wide dues = 0;
    for (const Job& job : jobs) {
        lengths += job.length;
        dues += job.due[0];
    }
    for (std::size_t j = jobs.size(); j-- > 0;) {
        const std::string& name = document.job_names[j];
        const bool adds_up = Wide{2} * jobs[j].length == lengths;
        const bool dues_add_up = jobs.size() > 2 && Wide{2} * jobs[j].due[0] == dues;
        if (!says_total(name) && !(adds_up && j + 1 == jobs.size() && (name.empty() || dues_add_up)))
            continue;
        table.at_row(j, [&](const CsvRow& row) {
            if (says_total(name) && adds_up)
                row.fail(*layout.job, "is the sum of the other rows, not a job; remove this row");
            warnings.push_back(
                fmt::format("line {}: was read as a job; remove it if it is a row of totals", row.line()));
        });
        return;
    }
}

}  // namespace

Document document_from_csv(std::string_view text, std::optional<std::size_t> machines,
                           std::vector<std::string>& warnings) {
    CsvTable table(text, {CsvField::length, CsvField::due}, warnings);
    const InstanceLayout layout = find_layout(table);
    const std::size_t rows =
        table.survey(layout.used(), layout.machine ? limits::list_entries : limits::jobs);
    if (!table.unused_columns().empty())
        warnings.push_back("ignored these columns: " + table.unused_columns());

    JobIndex index = read_job_index(table, layout, rows, warnings);
    const std::size_t named = index.machine_names.size();

    std::optional<std::size_t> line_without_weight;
    Document document = read_scaled([&](Scaler& scaler) {
        JobReader reader(table, layout, index, scaler);
        std::vector<Job> jobs = reader.read();
        line_without_weight = reader.line_without_weight();
        return Document{Instance(settle_machines(named > 0 ? std::optional(named) : std::nullopt, machines),
                                 std::move(jobs))};
    });
    if (line_without_weight) {
        warnings.push_back(
            fmt::format("line {}: an empty weight, here and below, was read as 1", *line_without_weight));
    }
    document.job_names = std::move(index.job_names);
    document.machine_names = std::move(index.machine_names);
    check_for_totals(table, layout, document, warnings);
    return document;
}

}  // namespace smdd
