#include "cli/command.hpp"

int main(int argc, char** argv) { return smdd::cli::run_program(argc, argv); }
