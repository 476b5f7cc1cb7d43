add_executable(benchmarks)
evolute_target(benchmarks)
target_link_libraries(benchmarks PRIVATE Qt6::Test evolute_ui evolute_resources evolute_translations benchmark::benchmark
    plain_solid PkgConfig::NETCDF)
evolute_sources(benchmarks
    classroom.cpp
    digitizer.cpp
    engine.cpp
    kernel.cpp
    lessons.cpp
    loading.cpp
    main.cpp
    memory.h
    pages.cpp
    report.cpp
    rules.cpp
    sailing.cpp
    waiting.h
    window.cpp
)
