#include "properties/check/saved.hpp"

#include <filesystem>
#include <utility>

#include <fmt/format.h>

#include <smdd/json.hpp>

#include "formats/formats.hpp"
#include "formats/text.hpp"
#include "properties/check/protocol.hpp"
#include "properties/search/draft.hpp"
#include "properties/search/shrink.hpp"

namespace smdd::checking {

namespace fs = std::filesystem;

void SavedFailures::warn(const std::string& message) const {
    if (setup_.notify) setup_.notify("warning: " + printable(message));
}

std::vector<Instance> SavedFailures::load() const {
    std::vector<Instance> instances;
    std::error_code no_directory;
    for (const fs::directory_entry& entry : fs::directory_iterator(setup_.options.failures, no_directory)) {
        try {
            if (entry.path().extension() != ".json" || !entry.is_regular_file()) continue;
            Instance instance = instance_from_json(read_file(entry.path()));
            if (may_send(setup_.family, instance)) instances.push_back(std::move(instance));
        } catch (const std::runtime_error& error) {
            warn(fmt::format("skipped {}: {}", entry.path().string(), error.what()));
        }
    }
    std::ranges::sort(instances, is_simpler);
    return instances;
}

void SavedFailures::save(const Instance& instance, CheckVerdict verdict) {
    if (setup_.options.failures.empty() || setup_.as_given) return;
    const fs::path path =
        fs::path(setup_.options.failures) / fmt::format("{:016x}.json", fingerprint(instance));
    if (path == path_) return;
    std::string json = json_case(instance, setup_.family);
    json.insert(1, fmt::format(R"("verdict": "{}", )", to_string(verdict)));
    try {
        fs::create_directories(path.parent_path());
        const bool is_new = !fs::exists(path);
        write_file(path, json + "\n");
        withdraw();
        path_ = path;
        created_ = is_new;
    } catch (const std::runtime_error& error) {
        if (!std::exchange(warned_, true)) warn(fmt::format("the failure is not saved: {}", error.what()));
    }
}

void SavedFailures::withdraw() {
    std::error_code ignored;
    if (std::exchange(created_, false)) fs::remove(path_, ignored);
    path_.clear();
}

}  // namespace smdd::checking
