#include "tests/ui/setup/drive_fixture.h"

#include <QDialog>

namespace servodesk::test {

QWidget& DriveFixture::awaitDialog(const QString& name) {
    const auto isOpen = [&name] { return openDialog() != nullptr && openDialog()->objectName() == name; };
    if (!advanceUntil(bench.clock, isOpen)) {
        ADD_FAILURE() << "no dialog named " << name.toStdString() << " opened\n" << dialogText();
        std::abort();
    }
    return *openDialog();
}

}  // namespace servodesk::test
