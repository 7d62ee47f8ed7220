#include <QApplication>

#include <benchmark/benchmark.h>

#include "tests/support/paths.h"

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    // Not a PrivateHome, which would hide a Wayland display as well.
    const servodesk::test::TemporaryFolder userData;
    qputenv("XDG_DATA_HOME", userData.path().c_str());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
}
