// What must happen on a signal while child processes run.
#pragma once

#include <functional>

#include <sys/types.h>

namespace smdd::checking::signals {

/// Calls `spawn`, which returns a new process group, and has that group killed if a signal ends us. While any
/// group is watched, a write to a closed pipe fails instead of ending us.
pid_t watch(const std::function<pid_t()>& spawn);
void forget(pid_t group);

/// A descriptor that becomes readable when a child exits, until `clear_child_events`.
int child_events();
void clear_child_events();

}  // namespace smdd::checking::signals
