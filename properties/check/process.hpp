#pragma once

#include "properties/process/process.hpp"
