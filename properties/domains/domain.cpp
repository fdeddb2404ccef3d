#include "properties/domains/domain.hpp"

namespace smdd {

InputSize size_of(const Input& input) {
    if (const auto* triplets = std::get_if<Triplets>(&input)) return {triplets->m(), triplets->k()};
    const auto* lineup = std::get_if<EddAssignment>(&input);
    const Instance& instance = lineup != nullptr ? lineup->instance : std::get<Instance>(input);
    return {instance.jobs().size(), instance.machines()};
}

}  // namespace smdd
