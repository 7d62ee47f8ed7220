#include "tests/support/paths.h"

#include <QDir>
#include <QTemporaryDir>

#include "app/files/file_io.h"
#include "tests/support/messages.h"

namespace servodesk::test {

std::string sourcePath(const std::string& relative) {
    return SOURCE_DIR "/" + relative;
}

std::string programPath(const std::string& name) {
    return PROGRAM_DIR "/" + name;
}

TemporaryFolder::TemporaryFolder() {
    QTemporaryDir folder;
    if (!folder.isValid()) {
        qFatal("No temporary folder: %s", qPrintable(folder.errorString()));
    }
    folder.setAutoRemove(false);
    folder_ = folder.path().toStdString();
}

TemporaryFolder::~TemporaryFolder() {
    QDir(QString::fromStdString(folder_)).removeRecursively();
}

std::string TemporaryFolder::write(const std::string& name, std::string_view bytes) const {
    EXPECT_EQ(messageOf(writeFile(path(name), bytes)), "");
    return path(name);
}

PrivateHome::PrivateHome() {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, folder_.path().c_str());
    }
    // No test may keep the real computer awake.
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", ("unix:path=" + folder_.path("no-bus")).c_str());
}

}  // namespace servodesk::test
