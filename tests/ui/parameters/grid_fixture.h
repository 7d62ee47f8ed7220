#pragma once

#include <QDialog>

#include <gmock/gmock.h>

#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/parameters/parameter_table.h"

namespace servodesk::test {

/// The window, with the Parameters workspace's gestures.
class GridTest : public WindowTest {
protected:
    using Model = ui::ParameterModel;

    ui::ParameterTable& grid() { return find<ui::ParameterTable>(window, "parameterTable"); }
    void openControlled(const std::string& address);
    void search(const QString& words);
    /// The labels of the rows on show, without the bands.
    std::vector<std::string> labels();
    /// Searches for it, and gives its cell in `column`, or its value's cell.
    QModelIndex cellOf(const std::string& name, int column = -1);
    QString textOf(const std::string& name, int column = -1) {
        return cellOf(name, column).data().toString();
    }
    /// Opens its editor with Enter.
    QWidget& edit(const std::string& name);
    void set(const std::string& name, const QString& text);
    void clickCell(const QModelIndex& index, int x = 30);
    QString label(const QString& name);
    const std::vector<JournalEntry>& writes() { return bench.workbench.journal().entries(); }
    /// As the drive has it now.
    std::string inDrive(const std::string& name);

    TemporaryFolder folder;
};

}  // namespace servodesk::test
