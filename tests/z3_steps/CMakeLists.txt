add_test(NAME "z3_steps:cvc5 confirms every obligation"
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/confirm_with_cvc5.py $<TARGET_FILE:smdd>)
set_tests_properties("z3_steps:cvc5 confirms every obligation" PROPERTIES SKIP_RETURN_CODE 77)
