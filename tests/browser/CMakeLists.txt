add_test(NAME "browser:pages" COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_pages.py)
set_tests_properties("browser:pages" PROPERTIES
  ENVIRONMENT "SMDD=$<TARGET_FILE:smdd>;PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/../cli"
  SKIP_RETURN_CODE 77)
