// The one engine behind smdd::check, `smdd check` and the tests of the registered solvers.
#pragma once

#include "properties/check/setup.hpp"

namespace smdd::checking {

/// Tries saved failures and then new cases. The first failure is saved, repeated, confirmed and shrunk.
/// Throws InputError on a setup that makes no sense, and if a program cannot start.
CheckReport run_check(Subject& subject, const Setup& setup);

}  // namespace smdd::checking
