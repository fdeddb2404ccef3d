#pragma once

namespace smdd {

/// Holds the product of two 64-bit values, or the sum of any number of them that fits in memory.
__extension__ using Wide = __int128;

}  // namespace smdd
