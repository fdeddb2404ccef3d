# What release 1 (commit b425540) wrote, and a program against its headers. Nothing here is ever regenerated.
# tests/cli/test_release1.py opens the files.
add_subdirectory(program)
add_test(NAME "release1: a program against its headers" COMMAND release1_program)
