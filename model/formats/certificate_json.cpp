#include "model/formats/certificate_json.hpp"

namespace smdd {

void write_certificate(std::string& out, const Certificate& /*certificate*/) { out += "{}"; }

Certificate read_certificate(std::string_view /*json*/) { return {}; }

}  // namespace smdd
