# The preset "sanitize" includes this file: one Clang build for the sanitized suite and for the fuzzer.
set(SERVODESK_SANITIZE ON)

set(sanitizers -fsanitize=address,undefined,float-cast-overflow)
# Warnings are GCC's business, and Clang has no use for GCC's inlining parameters.
add_compile_options(${sanitizers} -fno-sanitize-recover=all -O1 -gline-tables-only -fno-omit-frame-pointer -w -Qunused-arguments)
add_link_options(${sanitizers})
# An index past the end often stays inside the block, where only the container can notice it.
add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)

set(is_core $<STREQUAL:$<TARGET_PROPERTY:NAME>,sd_motion_core>)
set(is_protocols $<STREQUAL:$<TARGET_PROPERTY:NAME>,sd_protocols>)
set(is_app $<STREQUAL:$<TARGET_PROPERTY:NAME>,sd_app>)
# The layers that read bytes guide the fuzzer. Tracing comparisons would make the cycle crawl, so the core only counts.
add_compile_options($<$<OR:${is_protocols},${is_app}>:-fsanitize=fuzzer-no-link>
                    $<${is_core}:-fsanitize-coverage=inline-8bit-counters$<COMMA>pc-table>)
# Optimising pays only for the cycle and the simulators.
add_compile_options($<$<NOT:$<OR:${is_core},${is_protocols}>>:-O0>)
# Widgets and tests cast no bytes to pointers, and a null pointer crashes unaided. They compile far faster so.
add_compile_options("$<$<NOT:$<OR:${is_core},${is_protocols},${is_app}>>:-fno-sanitize=null,alignment;-fsanitize-address-outline-instrumentation>")
